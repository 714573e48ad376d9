package org.mailjustify;

/**
 * A change to the header of a message, in the terms of the milter protocol. A list of them is
 * applied in order.
 *
 * @param name the field's name
 * @param occurrence which field of that name, counted from 1; or 0 to add one at the header's end
 * @param value the new value, without a leading space or a line end; empty to delete the field
 */
public record HeaderEdit(String name, int occurrence, String value) {}
