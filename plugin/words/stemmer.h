// The stemmer that a configuration names for words in other scripts.
#pragma once

#include <hanwa/error.h>
#include <hanwa/options.h>
#include <xapian.h>

namespace hanwa {

/// Starts the term of a stem, before any prefix.
inline constexpr std::string_view kStemMark = "Z";

/// Throws `ConfigError`.
inline Xapian::Stem stemmer_of(const Options& options) try {
  return options.stemmer.empty() ? Xapian::Stem() : Xapian::Stem(options.stemmer);
} catch (const Xapian::InvalidArgumentError&) {
  throw ConfigError("unknown stemmer \"" + options.stemmer +
                    "\"; Xapian has these: " + Xapian::Stem::get_available_languages());
}

/// True if Xapian's generator gives `word`, which is in lower case, a stem too.
inline bool takes_stem(const std::string& word) {
  using namespace Xapian::Unicode;
  const category first = get_category(*Xapian::Utf8Iterator(word));
  return first == LOWERCASE_LETTER || first == TITLECASE_LETTER || first == MODIFIER_LETTER ||
         first == OTHER_LETTER;
}

}  // namespace hanwa
