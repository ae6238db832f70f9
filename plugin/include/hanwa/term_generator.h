// Indexes Korean and Japanese text into a Xapian document.
#pragma once

#include <hanwa/analyzer.h>
#include <hanwa/error.h>
#include <hanwa/options.h>
#include <xapian.h>

#include <concepts>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>

namespace hanwa {

/// Takes the place of `Xapian::TermGenerator`, whose methods mean the same here. Text in other
/// scripts gets the stock terms, and the stemmer applies only to that. Each document also gets one
/// boolean term that names the configuration. Copies share their state; use one for each thread.
class HANWA_API TermGenerator {
  using Stock = Xapian::TermGenerator;

 public:
  using stem_strategy = Stock::stem_strategy;
  static constexpr auto STEM_NONE = Stock::STEM_NONE;
  static constexpr auto STEM_SOME = Stock::STEM_SOME;
  static constexpr auto STEM_ALL = Stock::STEM_ALL;
  static constexpr auto STEM_ALL_Z = Stock::STEM_ALL_Z;
  static constexpr auto STEM_SOME_FULL_POS = Stock::STEM_SOME_FULL_POS;

  using stop_strategy = Stock::stop_strategy;
  static constexpr auto STOP_NONE = Stock::STOP_NONE;
  static constexpr auto STOP_ALL = Stock::STOP_ALL;
  static constexpr auto STOP_STEMMED = Stock::STOP_STEMMED;

  using flags = Stock::flags;
  static constexpr flags FLAG_SPELLING = Stock::FLAG_SPELLING;
  /// Under both its names, this changes nothing for Korean and Japanese. With Xapian 2 it applies
  /// to the other scripts that have no spaces, such as Thai.
  static constexpr flags FLAG_CJK_NGRAM = 2048;
  static constexpr flags FLAG_NGRAMS = FLAG_CJK_NGRAM;
#if XAPIAN_AT_LEAST(2, 0, 0)
  static constexpr flags FLAG_WORD_BREAKS = Stock::FLAG_WORD_BREAKS;
#endif

  TermGenerator();
  explicit TermGenerator(const Options& options);

  /// Overrides `Options::language`.
  void set_language(Language language);

  void set_stemmer(const Xapian::Stem& stemmer);
  void set_stemming_strategy(stem_strategy strategy);
  void set_stopper(const Xapian::Stopper* stopper = nullptr);
  void set_stopper_strategy(stop_strategy strategy);
  flags set_flags(flags toggle, flags mask = flags(0));

  /// In bytes. Until it is set, a Korean or Japanese word is only cut to fit Xapian's limit.
  void set_max_word_length(unsigned max_word_length);

  void set_document(const Xapian::Document& document);
  const Xapian::Document& get_document() const;

  /// For spelling data. Also records the configuration as `record_options` does, and so may throw
  /// `DatabaseError`. Recorded synonyms and dictionary paths stay unless this generator has its
  /// own, and a generator without a language takes the database's.
  void set_database(const Xapian::WritableDatabase& database);

  /// Has `set_database` take a database that stock Xapian indexed, which it else refuses.
  void accept_stock_documents();

  void index_text(std::string_view text, Xapian::termcount wdf_inc = 1,
                  std::string_view prefix = {});

  void index_text_without_positions(std::string_view text, Xapian::termcount wdf_inc = 1,
                                    std::string_view prefix = {});
  // Templates, because a std::string converts to both a view and an iterator.
  void index_text(const std::same_as<Xapian::Utf8Iterator> auto& text,
                  Xapian::termcount wdf_inc = 1, std::string_view prefix = {}) {
    index_text(std::string_view(text.raw(), text.left()), wdf_inc, prefix);
  }
  void index_text_without_positions(const std::same_as<Xapian::Utf8Iterator> auto& text,
                                    Xapian::termcount wdf_inc = 1, std::string_view prefix = {}) {
    index_text_without_positions(std::string_view(text.raw(), text.left()), wdf_inc, prefix);
  }

  /// As `index_text` for all that `input` yields, in bounded memory. Throws `Error` if it fails.
  void index_text(std::istream& input, Xapian::termcount wdf_inc = 1, std::string_view prefix = {});

  /// Takes a text in chunks, cut anywhere, and gives the terms that `index_text` would. The text
  /// ends at `end_chunks`, at a chunk with other arguments, or at any call that indexes, or that
  /// gets or sets the document, the position or the language.
  void index_chunk(std::string_view chunk, Xapian::termcount wdf_inc = 1,
                   std::string_view prefix = {});
  void end_chunks();

  /// Indexes the text that `Analyzer::choose` makes of OCR candidates, and its other words without
  /// positions. Returns that text.
  std::string index_candidates(const CandidateText& candidates, Xapian::termcount wdf_inc = 1,
                               std::string_view prefix = {});

  void increase_termpos(Xapian::termpos delta = 100);
  Xapian::termpos get_termpos() const;
  void set_termpos(Xapian::termpos termpos);
#if XAPIAN_AT_LEAST(2, 0, 0)
  void set_termpos_limit(Xapian::termpos termpos_limit);
#endif

  std::string get_description() const;

 private:
  class HANWA_LOCAL Internal;
  std::shared_ptr<Internal> internal_;
};

}  // namespace hanwa
