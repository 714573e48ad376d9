package org.mailjustify.milter;

import java.net.ProtocolException;

/** What a mail server can send us (SMFIC_*). */
enum MilterCode {
  NEGOTIATE('O'),
  MACROS('D'),
  CONNECT('C', 0x1000),
  HELO('H', 0x2000),
  MAIL('M', 0x4000),
  RECIPIENT('R', 0x8000),
  DATA('T', 0x10000),
  UNKNOWN_SMTP('U', 0x20000),
  HEADER('L', 0x80),
  END_OF_HEADERS('N', 0x40000),
  BODY('B', 0x80000),
  END_OF_MESSAGE('E'),
  ABORT('A'),
  /** The client has gone, and this connection will serve another. */
  NEXT_CLIENT('K'),
  QUIT('Q');

  private static final MilterCode[] ALL = values();

  final char code;

  /** The option (SMFIP_NR_*) that spares us saying "continue" to this; 0 if it is never said. */
  final int noReply;

  MilterCode(char code) {
    this(code, 0);
  }

  MilterCode(char code, int noReply) {
    this.code = code;
    this.noReply = noReply;
  }

  static MilterCode of(int code) throws ProtocolException {
    for (MilterCode command : ALL) {
      if (command.code == code) {
        return command;
      }
    }
    throw new ProtocolException("unknown command 0x" + Integer.toHexString(code));
  }
}
