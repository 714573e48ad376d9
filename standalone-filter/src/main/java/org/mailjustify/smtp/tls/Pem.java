package org.mailjustify.smtp.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mailjustify.settings.FileErrors;

/**
 * Reads certificates and keys from PEM files (RFC 7468). The JDK does the parsing, but takes keys
 * only as PKCS#8, so OpenSSL's older forms are wrapped in that first.
 */
final class Pem {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);

  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;
  private static final byte[] VERSION_ZERO = {0x02, 0x01, 0x00};

  private Pem() {}

  /** All the certificates in a file, in order: at least one. */
  static List<Certificate> certificates(Path file) throws IOException {
    List<Certificate> certificates = new ArrayList<>();
    for (MatchResult block : blocks(file, "CERTIFICATE")) {
      try {
        certificates.add(
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(decode(block))));
      } catch (CertificateException | IllegalArgumentException e) {
        throw new IOException(file + " holds a damaged certificate", e);
      }
    }
    return certificates;
  }

  /** The private key in a file, which must be the certificate's. */
  static PrivateKey key(Path file, Certificate certificate) throws IOException {
    MatchResult block = blocks(file, "PRIVATE KEY").get(0);
    if (block.group(1).startsWith("ENCRYPTED") || block.group(2).contains("Proc-Type:")) {
      throw new IOException(file + " needs a passphrase; remove it with `openssl pkey`");
    }
    PublicKey publicKey = certificate.getPublicKey();
    String mismatch = file + " does not hold the key of the first certificate";
    try {
      byte[] der = decode(block);
      byte[] pkcs8 = block.group(1).equals("PRIVATE KEY") ? der : asPkcs8(der, publicKey);
      PrivateKey key =
          KeyFactory.getInstance(publicKey.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      if (!arePair(key, publicKey)) {
        throw new IOException(mismatch);
      }
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(mismatch, e);
    }
  }

  private static List<MatchResult> blocks(Path file, String kind) throws IOException {
    String text;
    try {
      text = Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + FileErrors.why(e), e);
    }
    List<MatchResult> blocks =
        BLOCK.matcher(text).results().filter(block -> block.group(1).endsWith(kind)).toList();
    if (blocks.isEmpty()) {
      throw new IOException(file + " holds no " + kind + " in PEM form");
    }
    return blocks;
  }

  private static byte[] decode(MatchResult block) {
    return Base64.getMimeDecoder().decode(block.group(2));
  }

  /** A renewal caught half done is found here, and not by every client's handshake. */
  private static boolean arePair(PrivateKey key, PublicKey publicKey)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (publicKey.getAlgorithm()) {
              case "RSA", "RSASSA-PSS" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> publicKey.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(publicKey);
    return signature.verify(signed);
  }

  /**
   * Wraps a PKCS#1 or SEC 1 key (RFC 5208 section 5). The algorithm's identifier, curve included,
   * is the first element of the public key's encoding.
   */
  private static byte[] asPkcs8(byte[] key, PublicKey publicKey) {
    ByteBuffer info = ByteBuffer.wrap(publicKey.getEncoded());
    enter(info);
    int start = info.position();
    int length = enter(info);
    byte[] algorithm = Arrays.copyOfRange(info.array(), start, info.position() + length);
    return element(SEQUENCE, VERSION_ZERO, algorithm, element(OCTET_STRING, key));
  }

  /** Steps over a DER element's tag and length, and returns the length. */
  private static int enter(ByteBuffer der) {
    der.get();
    int first = der.get();
    if (first >= 0) {
      return first;
    }
    int length = 0;
    for (int i = 0; i < (first & 0x7f); i++) {
      length = (length << 8) | (der.get() & 0xff);
    }
    return length;
  }

  private static byte[] element(int tag, byte[]... contents) {
    int length = Arrays.stream(contents).mapToInt(content -> content.length).sum();
    ByteArrayOutputStream der = new ByteArrayOutputStream();
    der.write(tag);
    if (length > 0xff) {
      der.write(0x82);
      der.write(length >> 8);
    } else if (length > 0x7f) {
      der.write(0x81);
    }
    der.write(length);
    Arrays.stream(contents).forEach(der::writeBytes);
    return der.toByteArray();
  }
}
