"""A FastCGI client that can also misbehave."""

import socket
import struct
from dataclasses import dataclass

BEGIN_REQUEST, ABORT_REQUEST, END_REQUEST, PARAMS, STDIN, STDOUT, STDERR = range(1, 8)
GET_VALUES, GET_VALUES_RESULT, UNKNOWN_TYPE = range(9, 12)
TIMEOUT_SECONDS = 30


def record(kind: int, content: bytes = b"", request: int = 1, padding: int = 0) -> bytes:
    return struct.pack(">BBHHBx", 1, kind, request, len(content), padding) + content + bytes(padding)


def begin(keep: bool = False, role: int = 1, request: int = 1) -> bytes:
    return record(BEGIN_REQUEST, struct.pack(">HB5x", role, keep), request)


def pairs(variables: dict[str, str]) -> bytes:
    def length(text: bytes) -> bytes:
        return bytes([len(text)]) if len(text) < 128 else struct.pack(">I", len(text) | 1 << 31)

    encoded = [(name.encode(), value.encode()) for name, value in variables.items()]
    return b"".join(length(name) + length(value) + name + value for name, value in encoded)


def stream(kind: int, content: bytes, piece: int = 60000, padding: int = 0) -> bytes:
    starts = range(0, len(content), piece)
    return b"".join(record(kind, content[at:at + piece], padding=padding) for at in starts) + record(kind)


def request(variables: dict[str, str], body: bytes = b"", keep: bool = False) -> bytes:
    return begin(keep) + stream(PARAMS, pairs(variables)) + stream(STDIN, body)


@dataclass
class Response:
    status: int
    headers: list[str]
    text: str
    errors: str


class Client:
    def __init__(self, address: str | int) -> None:
        """The address is a socket's path, or a port on loopback."""
        self.socket = socket.socket(socket.AF_UNIX if isinstance(address, str) else socket.AF_INET)
        try:
            self.socket.connect(address if isinstance(address, str) else ("127.0.0.1", address))
        except OSError:
            self.socket.close()
            raise
        self.socket.settimeout(TIMEOUT_SECONDS)
        self._reader = self.socket.makefile("rb")

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._reader.close()
        self.socket.close()

    def send(self, data: bytes) -> "Client":
        self.socket.sendall(data)
        return self

    def read_record(self) -> tuple[int, int, bytes]:
        """Its type, its request and its content."""
        header = self._reader.read(8)
        if len(header) < 8:
            raise ConnectionResetError("the server closed the connection")
        _, kind, request_id, size, padding = struct.unpack(">BBHHBx", header)
        return kind, request_id, self._reader.read(size + padding)[:size]

    def read_response(self) -> Response:
        streams = {STDOUT: b"", STDERR: b""}
        while (next_record := self.read_record())[0] != END_REQUEST:
            streams[next_record[0]] += next_record[2]
        head, _, text = streams[STDOUT].decode(errors="replace").partition("\r\n\r\n")
        status = int(head[8:11]) if head.startswith("Status: ") else 200
        return Response(status, head.split("\r\n"), text, streams[STDERR].decode(errors="replace"))
