import pytest

PATIENCE_MS = 180_000


@pytest.fixture
def faults():
    """The test fails if the page logs an error, or asks anything of another origin."""
    faults = []
    yield faults
    assert faults == []


@pytest.fixture
def open_page(browser, server, faults):
    from playwright.sync_api import expect

    expect.set_options(timeout=PATIENCE_MS)
    contexts = []

    def open_page(fragment="", locale="en-GB", url=server.url):
        contexts.append(browser.new_context(viewport={"width": 1366, "height": 768}, locale=locale))
        context, own = contexts[-1], (f"{url}/", f"blob:{url}/", "data:")
        context.set_default_timeout(PATIENCE_MS)
        context.on("console", lambda message: message.type == "error" and faults.append(message.text))
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        page = context.new_page()
        page.goto(f"{url}/{fragment}")
        return page

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture(scope="module")
def example(server):
    """The id of a finished run of the sample."""
    return server.run(example="true")["id"]
