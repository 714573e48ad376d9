package org.mailjustify.james;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.inject.Guice;
import com.google.inject.Injector;
import jakarta.mail.MessagingException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.apache.james.filesystem.api.FileSystem;
import org.apache.james.mailetcontainer.api.MailetLoader;
import org.apache.james.mailetcontainer.impl.MailetProcessorImpl;
import org.apache.james.metrics.api.MetricFactory;
import org.apache.james.metrics.tests.RecordingMetricFactory;
import org.apache.james.server.core.JamesServerResourceLoader;
import org.apache.james.server.core.MailImpl;
import org.apache.james.server.core.MimeMessageInputStreamSource;
import org.apache.james.server.core.configuration.FileConfigurationProvider;
import org.apache.james.server.core.filesystem.FileSystemImpl;
import org.apache.james.utils.ExtendedClassLoader;
import org.apache.james.utils.ExtensionConfiguration;
import org.apache.james.utils.GuiceGenericLoader;
import org.apache.james.utils.GuiceMailetLoader;
import org.apache.james.utils.GuiceMatcherLoader;
import org.apache.mailet.Attribute;
import org.apache.mailet.AttributeValue;
import org.apache.mailet.Mail;
import org.apache.mailet.base.GenericMailet;
import org.apache.mailet.base.test.FakeMailContext;

/**
 * The relay processor of a James installation, put together as the server does it: James's own
 * container, Guice loaders and class loader for extensions-jars. Only RemoteDelivery is ours, and
 * keeps what it would have sent. {@link Installation} runs this where none of our classes is seen.
 */
public final class James implements Callable<List<String>> {
  private final Path home;
  private final boolean authenticated;
  private final List<String> messages;
  private final List<String> delivered = new ArrayList<>();
  private final RecordingMetricFactory metrics = new RecordingMetricFactory();

  public James(Path home, boolean authenticated, List<String> messages) {
    this.home = home;
    this.authenticated = authenticated;
    this.messages = messages;
  }

  /** Returns the messages as delivered, and leaves the counters in the file "metrics". */
  @Override
  public List<String> call() throws Exception {
    MailetProcessorImpl processor = start();
    for (String message : messages) {
      MailImpl mail =
          MailImpl.builder()
              .name("mail")
              .state("relay")
              .sender("ann@example.org")
              .addRecipient("bob@example.net")
              .build();
      mail.setMessageContent(
          MimeMessageInputStreamSource.create(
              "mail", new ByteArrayInputStream(message.getBytes(ISO_8859_1))));
      if (authenticated) {
        mail.setAttribute(new Attribute(Mail.SMTP_AUTH_USER, AttributeValue.of("ann")));
      }
      processor.service(mail);
      mail.dispose();
    }
    processor.destroy();
    Files.writeString(
        home.resolve("metrics"),
        new TreeMap<>(metrics.countForPrefixName("mailjustify.messages")).toString());
    return delivered;
  }

  private MailetProcessorImpl start() throws Exception {
    FileSystem files = new FileSystemImpl(new JamesServerResourceLoader(home.toString()));
    Injector injector =
        Guice.createInjector(
            binder -> {
              binder.bind(MetricFactory.class).toInstance(metrics);
              binder.bind(FileSystem.class).toInstance(files);
            });
    var loader =
        new GuiceGenericLoader(
            injector, new ExtendedClassLoader(files), ExtensionConfiguration.DEFAULT);
    MailetLoader mailets = new GuiceMailetLoader(loader, Set.of());

    MailetProcessorImpl processor = new MailetProcessorImpl("relay", metrics);
    processor.setMailetContext(FakeMailContext.defaultContext());
    processor.setMatcherLoader(new GuiceMatcherLoader(loader));
    processor.setMailetLoader(
        config -> {
          if (!config.getMailetName().equals("RemoteDelivery")) {
            return mailets.getMailet(config);
          }
          Delivery delivery = new Delivery();
          delivery.init(config);
          return delivery;
        });
    try (InputStream xml = files.getResource("file://conf/mailetcontainer.xml")) {
      var relay = FileConfigurationProvider.getConfig(xml).configurationAt("processors.processor");
      relay.setProperty("[@enableJmx]", false);
      processor.configure(relay);
    }
    processor.init();
    return processor;
  }

  private final class Delivery extends GenericMailet {
    @Override
    public void service(Mail mail) throws MessagingException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try {
        mail.getMessage().writeTo(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      delivered.add(out.toString(ISO_8859_1));
      mail.setState(Mail.GHOST);
    }
  }
}
