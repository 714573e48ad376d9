-- One message through the milter at width 28, with OpenDKIM's miltertest as the mail server.

local function check(failure)
  if failure ~= nil then error(failure) end
end

local conn = mt.connect("inet:" .. port .. "@127.0.0.1")
check(mt.conninfo(conn, "client.test", "192.0.2.1"))
mt.macro(conn, SMFIC_MAIL, "{auth_authen}", "ann")
check(mt.mailfrom(conn, "<ann@example.org>"))
check(mt.rcptto(conn, "<bob@example.net>"))
check(mt.header(conn, "Subject", "An example"))
check(mt.bodystring(conn, "This is the example you are\r\nactually considering.\r\n"))
check(mt.eom(conn))

assert(mt.getreply(conn) == SMFIR_CONTINUE, "the message was not let through")
assert(mt.eom_check(conn, MT_HDRADD, "X-Justified"), "no header was added")
assert(mt.eom_check(conn, MT_BODYCHANGE,
  "This  is  the  example   you\r\nare  actually   considering.\r\n"), "the body is wrong")
mt.disconnect(conn)
mt.echo("passed")
