package org.mailjustify.layout;

/** Words by their index, from the earliest to the latest, which is one of them. */
record Range(int earliest, int latest) {}
