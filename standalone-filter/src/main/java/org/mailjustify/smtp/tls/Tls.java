package org.mailjustify.smtp.tls;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.mailjustify.server.Address;
import org.mailjustify.server.Connection.TlsLayer;

/**
 * TLS on one side of the relay. Versions and ciphers are the JDK's defaults.
 *
 * @param mode never {@link Mode#NONE}
 */
public record Tls(Mode mode, TlsLayer layer) {
  /** When TLS begins. */
  public enum Mode {
    NONE,
    /** On request (RFC 3207). */
    STARTTLS,
    /** Before the greeting (RFC 8314). */
    IMPLICIT
  }

  /** For clients, with our certificate chain and its key. */
  public static Tls asServer(Mode mode, Path certificateFile, Path keyFile) throws IOException {
    List<Certificate> chain = Pem.certificates(certificateFile);
    try {
      char[] noPassword = {};
      KeyStore store = emptyStore();
      store.setKeyEntry(
          "relay", Pem.key(keyFile, chain.get(0)), noPassword, chain.toArray(Certificate[]::new));
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, noPassword);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      SSLSocketFactory sockets = context.getSocketFactory();
      return new Tls(
          mode, (plain, records) -> (SSLSocket) sockets.createSocket(plain, records, false));
    } catch (GeneralSecurityException e) {
      throw new IOException("cannot use " + certificateFile + ": " + e.getMessage(), e);
    }
  }

  /** For the next hop, whose certificate must name it and lead to the given or the system's CAs. */
  public static Tls asClient(Mode mode, Address.Tcp server, Optional<Path> authorities)
      throws IOException {
    SSLSocketFactory sockets;
    try {
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(authorities.isPresent() ? storeOf(authorities.get()) : null);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      sockets = context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IOException("cannot load the trusted certificates: " + e.getMessage(), e);
    }
    return new Tls(
        mode,
        (plain, records) -> {
          SSLSocket socket =
              (SSLSocket) sockets.createSocket(plain, server.host(), server.port(), false);
          SSLParameters parameters = socket.getSSLParameters();
          parameters.setEndpointIdentificationAlgorithm("HTTPS"); // the rules of RFC 7817 too
          socket.setSSLParameters(parameters);
          return socket;
        });
  }

  private static KeyStore storeOf(Path authorities) throws IOException, GeneralSecurityException {
    KeyStore store = emptyStore();
    for (Certificate certificate : Pem.certificates(authorities)) {
      store.setCertificateEntry("ca-" + store.size(), certificate);
    }
    return store;
  }

  private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    return store;
  }
}
