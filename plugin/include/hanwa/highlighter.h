// Finds where a query matches a text, and the passage that shows it best.
#pragma once

#include <hanwa/error.h>
#include <hanwa/options.h>
#include <xapian.h>

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// Byte offsets into the original text.
struct Hit {
  std::size_t start = 0;
  std::size_t end = 0;

  bool operator==(const Hit&) const = default;
};

struct HANWA_API Passage {
  std::string text;       ///< a piece of the original
  std::size_t start = 0;  ///< its byte offset there
  bool is_cut_at_end = false;
  std::vector<Hit> hits;  ///< those inside it, with offsets into the original

  /// The text escaped, with hits in `<mark>` and an ellipsis where it is cut.
  std::string to_html() const;

  /// On one line and without the text's control characters, with hits in bold if `use_colour`.
  std::string to_terminal(bool use_colour = true) const;
};

/// Use one for each thread.
class HANWA_API Highlighter {
 public:
  /// `options` are those of the index: see `recorded_options`.
  explicit Highlighter(const Options& options = {});
  Highlighter(Highlighter&& other) noexcept;
  Highlighter& operator=(Highlighter&& other) noexcept;
  ~Highlighter();

  void set_language(Language language);
  void set_stemmer(const Xapian::Stem& stemmer);

  /// `prefix` is the one that the texts were indexed under.
  void set_query(const Xapian::Query& query, std::string_view prefix = {});

  /// In order, with touching hits merged. The words of a phrase count only where it matches, and
  /// excluded words never.
  std::vector<Hit> find_hits(std::string_view text);

  /// The passage of at most `max_chars` characters with the most distinct words of the query; the
  /// start of the text if it has none.
  Passage best_passage(std::string_view text, std::size_t max_chars = 100);

 private:
  class HANWA_LOCAL Internal;
  std::unique_ptr<Internal> internal_;
};

}  // namespace hanwa
