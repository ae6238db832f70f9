"""A whole search page, with facets, sorting and paging.

hanwa index db shop.csv --config shop.json
python3 search_page.py db      # then open http://127.0.0.1:8000
"""

import sys
from html import escape
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import hanwa

FACETS = ["brand", "kind"]
ORDERS = {"": "best match", "price": "cheapest", "-price": "dearest"}
PAGE_SIZE = 4
STYLE = """
body { font: 1rem/1.5 sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
main { display: grid; grid-template-columns: 11rem 1fr; gap: 1rem }
h2, h3 { font-size: 1rem; margin: 1rem 0 0 } p { margin: 0 } aside a { display: block }
"""

Form = dict[str, str]


def link(form: Form, text: str, **changes: str) -> str:
    """A link to the first page of this search, with some of its form changed."""
    changed = {key: value for key, value in (form | {"page": ""} | changes).items() if value}
    return f'<a href="?{escape(urlencode(changed))}">{escape(text)}</a>'


def filter_for(field: str, value: str) -> str:
    """In quotes, with its own quotes doubled, a value is never read as syntax."""
    return '{}:"{}"'.format(field, value.replace('"', '""'))


def facet_html(form: Form, field: str, counts: dict[str, int]) -> str:
    if field in form:
        return f"<h2>{field}</h2>" + link(form, f"✕ {form[field]}", **{field: ""})
    links = (link(form, f"{value} ({count})", **{field: value}) for value, count in counts.items())
    return f"<h2>{field}</h2>" + "".join(links)


def hit_html(hit: hanwa.SearchHit) -> str:
    title, price = (escape(str(hit.record.get(field, ""))) for field in ("title", "price"))
    return f"<h3>{title}</h3><p>{hit.snippet_html}</p><p>₩{price}</p>"


def results_html(searcher: hanwa.Searcher, form: Form) -> str:
    page = int(form["page"][:6]) if form.get("page", "").isdecimal() else 0
    results = searcher.search(
        form.get("q", ""),
        limit=PAGE_SIZE,
        offset=page * PAGE_SIZE,
        filters=[filter_for(field, form[field]) for field in FACETS if field in form],
        sort=form.get("sort", ()),
        facets=FACETS,
    )
    facets = "".join(facet_html(form, field, results.facets[field]) for field in FACETS)
    orders = " · ".join(link(form, name, sort=order) for order, name in ORDERS.items())
    back = link(form, "previous", page=str(page - 1)) if page else ""
    has_more = (page + 1) * PAGE_SIZE < results.total
    more = link(form, "next", page=str(page + 1)) if has_more else ""
    return (
        f"<aside>{facets}</aside><section><h2>{results.total} found</h2>{orders}"
        f"{''.join(map(hit_html, results.hits))}<h2>{back} {more}</h2></section>"
    )


def page_html(searcher: hanwa.Searcher, form: Form) -> str:
    try:
        results = results_html(searcher, form)
    except hanwa.QueryError as error:
        results = f"<p>{escape(str(error))}</p>"
    return (
        f'<!doctype html><meta charset="utf-8"><title>Shop</title><style>{STYLE}</style>'
        f'<form><input name="q" value="{escape(form.get("q", ""))}" aria-label="Query">'
        f" <button>Search</button></form><main>{results}</main>"
    )


def make_server(database: str, port: int) -> HTTPServer:
    searcher = hanwa.Searcher(database)  # It sees what is indexed later, too.

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            body = page_html(searcher, dict(parse_qsl(urlsplit(self.path).query))).encode()
            self.send_response(200)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.end_headers()
            self.wfile.write(body)

    return HTTPServer(("127.0.0.1", port), Handler)


if __name__ == "__main__":
    make_server(sys.argv[1], 8000).serve_forever()
