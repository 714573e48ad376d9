package org.mailjustify.jakarta;

import jakarta.mail.Address;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.angus.mail.smtp.SMTPTransport;

/** The application's own provider, before a server that offers more than GreenMail does. */
public final class Generous extends SMTPTransport {
  static final List<String> COMMANDS = new CopyOnWriteArrayList<>();

  /** The last message that it was given, and what that wrote. */
  static Message given;

  static final ByteArrayOutputStream WRITTEN = new ByteArrayOutputStream();

  public Generous(Session session, URLName url) {
    super(session, url);
  }

  @Override
  public boolean supportsExtension(String name) {
    return List.of("DSN", "8BITMIME", "AUTH").contains(name);
  }

  @Override
  public String getExtensionParameter(String name) {
    return name.equals("SIZE") ? "20000" : super.getExtensionParameter(name);
  }

  @Override
  public synchronized void sendMessage(Message message, Address[] addresses)
      throws MessagingException {
    given = message;
    super.sendMessage(message, addresses);
  }

  @Override
  protected void sendCommand(String command) throws MessagingException {
    COMMANDS.add(command);
    // GreenMail knows no parameters, and refuses nobody.
    super.sendCommand(
        command.contains("<nobody@") ? "NONSENSE" : command.replaceFirst("> .*", ">"));
  }

  @Override
  protected OutputStream data() throws MessagingException {
    WRITTEN.reset();
    return new FilterOutputStream(super.data()) {
      @Override
      public void write(int value) throws IOException {
        WRITTEN.write(value);
        out.write(value);
      }
    };
  }
}
