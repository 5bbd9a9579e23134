"""Downloads from a server of the test's own, whose certificate no system trusts."""

import http.server
import os
import ssl
import subprocess
import threading
from pathlib import Path
from shutil import copy

import pytest
from conftest import PROGRAM

FETCH = Path(PROGRAM).with_name("eulerank-fetch")

pytestmark = pytest.mark.skipif(not FETCH.exists(), reason="this build has no libcurl")


class Answer(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Length", "4")
        self.end_headers()
        self.wfile.write(b"1 2\n")


@pytest.fixture
def fetch(tmp_path):
    """Runs the downloader with these variables. trusted/server.pem is the server's certificate."""
    certificate, key = tmp_path / "trusted/server.pem", tmp_path / "key.pem"
    certificate.parent.mkdir()
    request = "openssl req -x509 -newkey ed25519 -nodes -subj /CN=test"
    request += " -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*request.split(), "-out", certificate, "-keyout", key], check=True)
    subprocess.run(["openssl", "rehash", certificate.parent], check=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)

    def run(program=FETCH, **variables):
        command = [program, f"https://127.0.0.1:{server.server_port}/g", "g.txt"]
        variables["LD_LIBRARY_PATH"] = os.environ.get("LD_LIBRARY_PATH", "")
        return subprocess.run(
            command, env=variables, cwd=tmp_path, capture_output=True, text=True, check=False
        )

    with http.server.HTTPServer(("127.0.0.1", 0), Answer) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield run
        server.shutdown()


@pytest.mark.parametrize(
    "variables",
    [
        {"CURL_CA_BUNDLE": "trusted/server.pem", "SSL_CERT_FILE": "missing"},
        {"CURL_CA_BUNDLE": "", "SSL_CERT_FILE": "trusted/server.pem"},
        {"SSL_CERT_DIR": "trusted"},
    ],
)
def test_trusts_the_certificates_that_the_user_names(fetch, tmp_path, variables):
    assert fetch(**variables).returncode == 0
    assert (tmp_path / "g.txt").read_text() == "1 2\n"


@pytest.mark.parametrize("variables", [{}, {"CURL_CA_BUNDLE": "missing"}])
def test_refuses_any_other_server_at_once_and_names_the_remedy(fetch, tmp_path, variables):
    refused = fetch(**variables)
    assert (refused.returncode, refused.stderr.count("CURL_CA_BUNDLE")) == (1, 1)
    assert not (tmp_path / "g.txt").exists()


def test_trusts_the_bundle_that_the_scripts_unpack(fetch, tmp_path):
    (tmp_path / "packages").mkdir()
    copy(tmp_path / "trusted/server.pem", tmp_path / "packages/ca-certificates.crt")
    assert fetch(copy(FETCH, tmp_path)).returncode == 0
