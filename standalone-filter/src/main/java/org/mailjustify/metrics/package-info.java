/**
 * What a running relay or milter shows over HTTP: {@code /metrics} for Prometheus, and {@code
 * /health} for a load balancer.
 *
 * <p>This package sees counts and reasons, and must never see mail or addresses.
 */
@NullMarked
package org.mailjustify.metrics;

import org.jspecify.annotations.NullMarked;
