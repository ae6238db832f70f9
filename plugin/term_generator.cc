// Indexes Korean and Japanese text into a Xapian document.
#include <hanwa/term_generator.h>

#include <array>
#include <istream>
#include <limits>
#include <optional>

#include "database/marker.h"
#include "database/recording.h"
#include "database/term_limit.h"
#include "database/unreplaced.h"
#include "ocr/chooser.h"
#include "terms/term_maker.h"
#include "text/blocks.h"
#include "words/stemmer.h"

namespace hanwa {

/// The stock generator holds the document and the position, and indexes the foreign text. It has no
/// getters for its settings, so those that our own terms need are kept here too.
class TermGenerator::Internal {
 public:
  /// Where the terms of a text go.
  struct Field {
    Xapian::termcount wdf_inc;
    std::string prefix;
    bool has_positions;

    bool operator==(const Field&) const = default;
  };

  explicit Internal(const Options& options)
      : maker(options), marker_(marker_term(maker.segmenter().model())) {
    stock.set_stemmer(stemmer_of(options));
  }

  void index(std::string_view text, const Field& field) {
    begin_text(field);
    for_each_block(text, [&](std::string_view block, std::size_t) { add_block(block, field); });
  }

  void add_chunk(std::string_view chunk, const Field& field) {
    if (chunked_field_ != field) {
      begin_text(field);
      chunked_field_ = field;
    }
    chunks_.write(chunk, [&](std::string_view block) { add_block(block, field); });
  }

  void end_chunks() {
    if (const std::optional<Field> field = std::exchange(chunked_field_, std::nullopt)) {
      chunks_.finish([&](std::string_view block) { add_block(block, *field); });
    }
  }

  Unreplaced<Xapian::TermGenerator> stock;
  Xapian::Document document = stock.get_document();
  TermMaker maker;
  ocr::Chooser chooser{maker.segmenter()};
  const Xapian::Stopper* stopper = nullptr;
  stop_strategy stopper_strategy = STOP_STEMMED;
  flags all_flags = 0;
  std::optional<unsigned> max_word_bytes;
  std::optional<Xapian::WritableDatabase> database;
  StockDocuments stock_documents = StockDocuments::refuse;
  Xapian::termpos last_position = std::numeric_limits<Xapian::termpos>::max();

 private:
  void begin_text(const Field& field) {
    end_chunks();
    stock.set_max_word_length(
        most_foreign_bytes(field.prefix, max_word_bytes.value_or(kStockMaxWordBytes)));
    maker.start_text();
    document.add_boolean_term(marker_);
    document.add_boolean_term(kRevisionTerm);
  }

  void add_block(std::string_view block, const Field& field) {
    maker.add_block(block, [&](const Term& term) {
      term.kind == TermKind::foreign ? add_foreign(term.text, field) : add_term(term, field);
    });
  }

  void add_foreign(std::string_view text, const Field& field) {
    const Xapian::Utf8Iterator chars(text.data(), text.size());
    field.has_positions ? stock.index_text(chars, field.wdf_inc, field.prefix)
                        : stock.index_text_without_positions(chars, field.wdf_inc, field.prefix);
  }

  bool is_left_out(const Term& term) const {
    if (max_word_bytes && term.text.size() > *max_word_bytes) return true;
    return stopper != nullptr && stopper_strategy == STOP_ALL &&
           (*stopper)(std::string(without_mark(term.text)));
  }

  void add_term(const Term& term, const Field& field) {
    if (takes_position(term.kind)) last_was_left_out_ = false;
    if (is_left_out(term) || (term.kind == TermKind::variant && last_was_left_out_)) {
      last_was_left_out_ |= takes_position(term.kind);
      return;
    }
    assign_term(term_, field.prefix, term.text);
    if (field.has_positions && has_position(term.kind)) {
      if (takes_position(term.kind)) stock.increase_termpos(1);
      const Xapian::termpos position = stock.get_termpos();
      if (position > last_position) throw Xapian::RangeError("termpos limit exceeded");
      document.add_posting(term_, position, field.wdf_inc);
    } else {
      document.add_term(term_, field.wdf_inc);
    }
    const bool is_word = term.kind == TermKind::word || term.kind == TermKind::whole;
    if (is_word && (all_flags & FLAG_SPELLING) != 0 && field.prefix.empty()) {
      if (!database) throw Xapian::InvalidOperationError("FLAG_SPELLING needs set_database()");
      database->add_spelling(term_);
    }
  }

  std::string marker_;
  BlockStream chunks_;
  std::optional<Field> chunked_field_;
  std::string term_;
  bool last_was_left_out_ = false;
};

TermGenerator::TermGenerator() : TermGenerator(Options{}) {}

TermGenerator::TermGenerator(const Options& options)
    : internal_(std::make_shared<Internal>(options)) {}

void TermGenerator::set_language(Language language) {
  end_chunks();
  internal_->maker.segmenter().set_language(language);
}

void TermGenerator::set_stemmer(const Xapian::Stem& stemmer) {
  internal_->stock.set_stemmer(stemmer);
}

void TermGenerator::set_stemming_strategy(stem_strategy strategy) {
  internal_->stock.set_stemming_strategy(strategy);
}

void TermGenerator::set_stopper(const Xapian::Stopper* stopper) {
  internal_->stock.set_stopper(stopper);
  internal_->stopper = stopper;
}

void TermGenerator::set_stopper_strategy(stop_strategy strategy) {
  internal_->stock.set_stopper_strategy(strategy);
  internal_->stopper_strategy = strategy;
}

TermGenerator::flags TermGenerator::set_flags(flags toggle, flags mask) {
  const flags old = std::exchange(internal_->all_flags, (internal_->all_flags & mask) ^ toggle);
  internal_->stock.set_flags(internal_->all_flags & ~kWithheldFlags);
  return old;
}

void TermGenerator::set_max_word_length(unsigned max_word_length) {
  internal_->max_word_bytes = max_word_length;
}

void TermGenerator::set_document(const Xapian::Document& document) {
  end_chunks();
  internal_->stock.set_document(document);
  internal_->document = document;
}

const Xapian::Document& TermGenerator::get_document() const {
  internal_->end_chunks();
  return internal_->stock.get_document();
}

void TermGenerator::set_database(const Xapian::WritableDatabase& database) {
  Xapian::WritableDatabase handle = database;
  const Segmenter& segmenter = internal_->maker.segmenter();
  Options options = segmenter.options();
  options.language = segmenter.language();
  const Language recorded =
      merge_recorded_options(handle, options, internal_->stock_documents).language;
  if (options.language == Language::automatic) set_language(recorded);
  internal_->stock.set_database(handle);
  internal_->database = handle;
}

void TermGenerator::accept_stock_documents() {
  internal_->stock_documents = StockDocuments::accept;
}

void TermGenerator::index_text(std::string_view text, Xapian::termcount wdf_inc,
                               std::string_view prefix) {
  internal_->index(text, {wdf_inc, std::string(prefix), true});
}

void TermGenerator::index_text_without_positions(std::string_view text, Xapian::termcount wdf_inc,
                                                 std::string_view prefix) {
  internal_->index(text, {wdf_inc, std::string(prefix), false});
}

void TermGenerator::index_text(std::istream& input, Xapian::termcount wdf_inc,
                               std::string_view prefix) {
  end_chunks();
  if (input.fail()) throw Error("cannot index a stream that is not open or has failed");
  std::array<char, kMaxBlockBytes> buffer{};
  while (input) {
    input.read(buffer.data(), buffer.size());
    index_chunk({buffer.data(), static_cast<std::size_t>(input.gcount())}, wdf_inc, prefix);
  }
  end_chunks();
  if (input.bad()) throw Error("reading failed before the end of the stream");
}

void TermGenerator::index_chunk(std::string_view chunk, Xapian::termcount wdf_inc,
                                std::string_view prefix) {
  internal_->add_chunk(chunk, {wdf_inc, std::string(prefix), true});
}

std::string TermGenerator::index_candidates(const CandidateText& candidates,
                                            Xapian::termcount wdf_inc, std::string_view prefix) {
  ChosenText chosen = internal_->chooser.choose(candidates);
  index_text(chosen.text, wdf_inc, prefix);
  for (const std::string& word : chosen.other_words)
    index_text_without_positions(word, wdf_inc, prefix);
  return std::move(chosen.text);
}

void TermGenerator::end_chunks() { internal_->end_chunks(); }

void TermGenerator::increase_termpos(Xapian::termpos delta) { set_termpos(get_termpos() + delta); }

Xapian::termpos TermGenerator::get_termpos() const {
  internal_->end_chunks();
  return internal_->stock.get_termpos();
}

void TermGenerator::set_termpos(Xapian::termpos termpos) {
  end_chunks();
  internal_->stock.set_termpos(termpos);
}

#if XAPIAN_AT_LEAST(2, 0, 0)
void TermGenerator::set_termpos_limit(Xapian::termpos termpos_limit) {
  internal_->stock.set_termpos_limit(termpos_limit);
  internal_->last_position = termpos_limit;
}
#endif

std::string TermGenerator::get_description() const {
  return "hanwa::TermGenerator(" + internal_->stock.get_description() + ")";
}

}  // namespace hanwa
