package org.mailjustify.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;

/** OpenDKIM, signing for example.org with a fresh key, so strictly that one space breaks it. */
public final class OpenDkim implements AutoCloseable {
  private final String program = Requires.program("opendkim");
  private final Scratch folder = Scratch.create();
  private final int port = Ports.free();
  private final String key;
  private final String verifying;
  private final Child signer;

  /** Starts one. */
  public OpenDkim() throws IOException {
    KeyPair keys = newKeys();
    key =
        folder.write(
            "key.pem",
            "-----BEGIN PRIVATE KEY-----\n"
                + Base64.getMimeEncoder().encodeToString(keys.getPrivate().getEncoded())
                + "\n-----END PRIVATE KEY-----\n");
    String dns =
        folder.write(
            "dns",
            "test._domainkey.example.org v=DKIM1; k=rsa; p="
                + Base64.getEncoder().encodeToString(keys.getPublic().getEncoded())
                + "\n");
    verifying = folder.write("verify.conf", "Mode v\nTestPublicKeys " + dns + "\n");
    String signing =
        """
        Mode s
        Socket inet:%d@127.0.0.1
        Domain example.org
        Selector test
        KeyFile %s
        RequireSafeKeys no
        Canonicalization simple/simple
        """
            .formatted(port, key);
    signer = Child.start(program, "-f", "-x", folder.write("sign.conf", signing)).awaitPort(port);
  }

  /** Its name in Postfix's list of milters. */
  public String address() {
    return "inet:" + Ports.address(port);
  }

  /** The port of its milter. */
  public int port() {
    return port;
  }

  /** The private key of the selector "test", for another signer to use. */
  public Path keyFile() {
    return Path.of(key);
  }

  /** Whether the message bears exactly one signature, and that is good. */
  public boolean verifies(String message) {
    try {
      Path file = Files.writeString(folder.path().resolve("message"), message, ISO_8859_1);
      try (Child verifier = Child.start(program, "-x", verifying, "-t", file.toString())) {
        verifier.awaitExit();
        return verifier.output().contains("succeeded")
            && message.indexOf("DKIM-Signature:") == message.lastIndexOf("DKIM-Signature:");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    signer.kill(); // it takes seconds to heed SIGTERM
    signer.close();
    folder.close();
  }

  private static KeyPair newKeys() throws IOException {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }
}
