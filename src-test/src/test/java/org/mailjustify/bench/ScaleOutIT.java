package org.mailjustify.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScaleOutIT {
  @Test
  void killingRelaysAndTheNextHopHarmsNoMail() throws Exception {
    ScaleOut.Report report = ScaleOut.run(450);

    assertThat(report.passed()).as(report.toString()).isTrue();
  }
}
