"""Who may call the server, and how much they may send.

Any web page that the user visits can aim requests at the loopback address, or at a name of its own that it
then points there. So the Host and the Origin are checked before anything else.
"""

import asyncio
import secrets
import socket
from dataclasses import dataclass
from ipaddress import ip_address
from urllib.parse import urlsplit

from fastapi import Request
from fastapi.responses import RedirectResponse
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..engine.core.text import Text
from .refusal import Refusal
from .web import answer

MIB = 2**20
STALL_SECONDS = 60.0
_COOKIE = "cleatcheck-token"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data: blob:; "
    "style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}

_FOREIGN_HOST = Text(
    "The request names a Host that is not this server. Use the address that `cleatcheck serve` printed.",
    "O pedido indica um Host que não é este servidor. Use o endereço que `cleatcheck serve` mostrou.",
)
_FOREIGN_ORIGIN = Text(
    "The request comes from a page of another Origin. Only the server's own page and programs may call it.",
    "O pedido vem de uma página de outra Origin. Só a página do servidor e programas podem chamá-lo.",
)
_NO_TOKEN = Text(
    "This server needs its token. Send `Authorization: Bearer TOKEN`, or open the page as /?token=TOKEN.",
    "Este servidor exige seu token. Envie `Authorization: Bearer TOKEN` ou abra a página como /?token=TOKEN.",
)
_LARGE_UPLOAD = Text(
    "The files are over the limit of {size} MiB. Export only the steel, zip the model, or start the server with a "
    "larger --max-upload.",
    "Os arquivos passam do limite de {size} MiB. Exporte só o aço, compacte o modelo ou inicie o servidor com um "
    "--max-upload maior.",
)
_LARGE_JOINT = Text(
    "A joint may take up at most {size} MiB.", "Uma ligação pode ocupar no máximo {size} MiB."
)
_LARGE_BODY = Text("The request is over the limit of {size} MiB.", "O pedido passa do limite de {size} MiB.")
_STALLED = Text(
    "Nothing arrived for {seconds} s, so the request was dropped. Send it again.",
    "Nada chegou por {seconds} s, e o pedido foi descartado. Envie-o de novo.",
)


class BodyRefused(HTTPException):
    """FastAPI lets only this kind of error out of its reading of a body."""

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(refusal.status)
        self.refusal = refusal


@dataclass(frozen=True)
class Access:
    host: str
    token: str | None
    upload_bytes: int


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Guard:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access
        own = () if is_loopback(access.host) else (socket.gethostname(), socket.getfqdn())
        self._names = {name.lower() for name in ("localhost", "127.0.0.1", "::1", access.host, *own)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        request = Request(scope)
        try:
            self._refuse_strangers(request)
            app, receive = self._signed_in(request), self._limited(request, receive)
        except Refusal as refusal:
            app = answer(request, refusal)
        return await app(scope, receive, send_with_headers)

    def _refuse_strangers(self, request: Request) -> None:
        hosts, headers = request.headers.getlist("host"), request.headers
        reached = (request.scope.get("server") or ("localhost",))[0]
        if len(hosts) != 1 or _name_in(hosts[0]) not in (*self._names, reached):
            raise Refusal(403, _FOREIGN_HOST)
        own = {f"{scheme}://{hosts[0]}".lower() for scheme in ("http", "https")}
        is_foreign = any(origin.lower() not in own for origin in headers.getlist("origin"))
        # An image or a script tag sends no Origin. A link to the page is welcome.
        is_embedded = headers.get("sec-fetch-site") in ("cross-site", "same-site")
        if is_foreign or (is_embedded and headers.get("sec-fetch-dest") != "document"):
            raise Refusal(403, _FOREIGN_ORIGIN)

    def _signed_in(self, request: Request) -> ASGIApp:
        if not (token := self._access.token):
            return self._app

        def fits(given: str | None) -> bool:
            return secrets.compare_digest((given or "").encode(errors="replace"), token.encode())

        if request.scope["path"] == "/" and fits(request.query_params.get("token")):
            # So that it stays out of the address bar, and goes with the page's links too.
            response = RedirectResponse("/", 303)
            response.set_cookie(_COOKIE, token, httponly=True, samesite="lax")
            return response
        scheme, _, given = request.headers.get("authorization", "").partition(" ")
        if (scheme.lower() == "bearer" and fits(given.strip())) or fits(request.cookies.get(_COOKIE)):
            return self._app
        raise Refusal(401, _NO_TOKEN, {"WWW-Authenticate": "Bearer"})

    def _limited(self, request: Request, receive: Receive) -> Receive:
        limits = {"/api/runs": (self._access.upload_bytes, _LARGE_UPLOAD), "/api/joints": (MIB, _LARGE_JOINT)}
        most, text = limits.get(request.scope["path"].rstrip("/"), (4 * MIB, _LARGE_BODY))
        too_large = Refusal(413, text.format(size=most // MIB))
        if int(request.headers.get("content-length", 0)) > most:
            raise too_large
        size, is_whole = 0, False

        async def counted() -> Message:
            nonlocal size, is_whole
            try:
                # Once the body is in, a response listens here for as long as it takes to send.
                message = await asyncio.wait_for(receive(), None if is_whole else STALL_SECONDS)
            except TimeoutError:
                raise BodyRefused(Refusal(408, _STALLED.format(seconds=STALL_SECONDS))) from None
            size, is_whole = size + len(message.get("body", b"")), not message.get("more_body")
            if size > most:
                raise BodyRefused(too_large)
            return message

        return counted


def _name_in(host: str) -> str | None:
    try:
        parts = urlsplit(f"//{host}")
        parts.port  # noqa: B018  Raises if it is no number.
    except ValueError:
        return None
    return parts.hostname if parts.netloc == host and "@" not in host else None
