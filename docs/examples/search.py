"""Indexes two sentences, and finds each by the base form of its verb."""

import hanwa
import xapian

database = xapian.WritableDatabase("example.db", xapian.DB_CREATE_OR_OVERWRITE)
generator = hanwa.TermGenerator()
generator.set_database(database)  # Records the configuration.
for text in ("어제 김치찌개를 먹었다.", "京都で手紙を書いた。"):
    document = xapian.Document()
    document.set_data(text)
    generator.set_document(document)
    generator.index_text(text)
    database.add_document(document)
database.commit()

parser = hanwa.QueryParser()
parser.set_database(database)  # Adopts it.
enquire = xapian.Enquire(database)
enquire.set_weighting_scheme(hanwa.Weight(database))
highlighter = hanwa.Highlighter()
for typed in ("먹다", "書く"):
    query = parser.parse_query(typed)
    enquire.set_query(query)
    highlighter.set_query(query)
    for hit in enquire.get_mset(0, 10):
        print(highlighter.best_passage(hit.document.get_data().decode()).to_html())
