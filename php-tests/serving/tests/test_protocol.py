import socket
import time

from ..fastcgi import (ABORT_REQUEST, END_REQUEST, GET_VALUES, GET_VALUES_RESULT, PARAMS, STDIN, STDOUT,
                       UNKNOWN_TYPE, Client, begin, pairs, record, request, stream)
from .case import ServerCase

FORM = "application/x-www-form-urlencoded"


class ProtocolTest(ServerCase):
    def setUp(self):
        super().setUp()
        self.server = self.fpm()

    def client(self):
        return self.enterContext(Client(self.server.address))

    def assert_serves(self):
        self.assertEqual(self.server.get("/hello.php").text, "hello")

    def test_split_and_padded_records(self):
        self.script("echo.php", "echo strlen($_SERVER['LONG']), file_get_contents('php://input');")
        variables = pairs(self.server.variables("/echo.php", b"body", LONG="x" * 300))
        client = self.client()
        for byte in begin() + stream(PARAMS, variables, 7, 255) + stream(STDIN, b"body", 1, 3):
            client.send(bytes([byte]))
            if byte == ord("y"):
                time.sleep(0.001)
        self.assertEqual(client.read_response().text, "300body")

    def test_large_body_and_response(self):
        self.script("twice.php", "echo str_repeat(file_get_contents('php://input'), 2);")
        self.assertEqual(self.server.get("/twice.php", b"ab" * 2_000_000).text, "ab" * 4_000_000)

    def test_kept_connection_does_not_hold_the_worker(self):
        client = self.client()
        hello = request(self.server.variables("/hello.php"), keep=True)
        client.send(hello * 2)
        self.assertEqual([client.read_response().text for _ in range(2)], ["hello"] * 2)
        self.assert_serves()
        self.assertEqual(client.send(hello).read_response().text, "hello")

    def test_management_records(self):
        client = self.client().send(record(GET_VALUES, pairs({"FCGI_MPXS_CONNS": "", "OTHER": ""}), 0))
        self.assertEqual(client.read_record(), (GET_VALUES_RESULT, 0, pairs({"FCGI_MPXS_CONNS": "0"})))
        self.assertEqual(client.send(record(99, b"", 0)).read_record(), (UNKNOWN_TYPE, 0, b"c" + bytes(7)))

    def test_other_roles_and_multiplexing_are_refused(self):
        self.assertEqual(self.client().send(begin(role=2)).read_record()[2][4], 3)
        kind, request_id, content = self.client().send(begin() + begin(request=2)).read_record()
        self.assertEqual((kind, request_id, content[4]), (END_REQUEST, 2, 1))

    def test_abort(self):
        self.assertEqual(self.client().send(begin() + record(ABORT_REQUEST)).read_record()[0], END_REQUEST)
        self.script("forever.php", "while (true) { echo '.'; flush(); usleep(1000); }")
        client = self.client().send(request(self.server.variables("/forever.php")))
        self.assertEqual(client.read_record()[0], STDOUT)
        client.send(record(ABORT_REQUEST)).read_response()
        self.assert_serves()

    def test_errors_go_to_the_error_stream(self):
        self.script("log.php", "error_log('one'); error_log('two');")
        self.assertEqual(self.server.get("/log.php").errors, "PHP message: one; PHP message: two")

    def test_malformed_records_close_the_connection(self):
        for data in [b"GET / HTTP/1.1\r\n\r\n", record(1, b"x"),
                     begin() + stream(PARAMS, b"\xff\xff\xff\xff\x01"),
                     begin() + record(STDIN, b"x"), begin() + begin()]:
            with self.subTest(data), self.assertRaises(ConnectionError):
                self.client().send(data).read_record()
        self.assert_serves()

    def test_stalled_clients_hold_no_worker(self):
        whole = request(self.server.variables("/hello.php", b"body"), b"body")
        clients = {size: self.client().send(whole[:size]) for size in (0, 3, 20, len(whole) - 10)}
        self.assert_serves()
        for size, client in clients.items():
            self.assertEqual(client.send(whole[size:]).read_response().text, "hello")

    def test_truncated_form_runs_no_script(self):
        variables = self.server.variables("/hello.php", CONTENT_LENGTH="900000", CONTENT_TYPE=FORM,
                                          REQUEST_METHOD="POST")
        client = self.client().send(request(variables, b"a" * 400_000)[:-8])
        client.socket.shutdown(socket.SHUT_WR)
        self.assertEqual(client.read_response().status, 400)

    def test_client_that_leaves_or_does_not_read(self):
        self.script("flood.php", "while (true) echo str_repeat('x', 8192);")
        flood = request(self.server.variables("/flood.php"))
        self.client().send(flood).close()
        self.assert_serves()
        self.client().send(flood)
        self.assert_serves()
