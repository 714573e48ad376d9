package org.mailjustify.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import org.apache.james.metrics.api.Metric;
import org.apache.james.metrics.api.TimeMetric;
import org.apache.james.metrics.tests.RecordingMetricFactory;
import org.apache.mailet.base.test.FakeMail;
import org.apache.mailet.base.test.FakeMailetConfig;
import org.mailjustify.mailet.Justify;
import org.mailjustify.rig.Letters;

/** Gives one mail to whichever mailet is first on the class path, and prints what it measures. */
final class MailetProbe extends RecordingMetricFactory {
  public static void main(String[] args) throws MessagingException {
    byte[] letter = Letters.letter("probe", Letters.PROSE).getBytes(ISO_8859_1);
    Justify mailet = new Justify(new MailetProbe());
    mailet.init(FakeMailetConfig.builder().build());
    mailet.service(
        FakeMail.builder()
            .name("Mail1")
            .recipient("bob@example.net")
            .mimeMessage(new MimeMessage((Session) null, new ByteArrayInputStream(letter)))
            .build());
  }

  @Override
  public Metric generate(String name) {
    System.out.println("the metric " + name + " counter");
    return super.generate(name);
  }

  @Override
  public TimeMetric timer(String name) {
    System.out.println("the metric " + name + " timer");
    return super.timer(name);
  }
}
