// The words that a query asks for, where they stand in its text, so that others can be tried.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "search/search_context.h"

namespace hanwa {

struct AskedWord {
  enum class Role : std::uint8_t {
    plain,  ///< The query is sound without it.
    bound,  ///< after `+` or a field's name, in brackets, or joined by AND, OR or XOR
    exact,  ///< in a phrase, beside NEAR or ADJ, or with `~` or `*`
  };

  std::size_t begin = 0;  ///< Offsets count characters.
  std::size_t end = 0;
  std::string text;
  Role role = Role::plain;
  const Field* field = nullptr;
  bool is_unfinished = false;
};

/// In order. Operators, filters, ranges and all that is excluded are not among them.
std::vector<AskedWord> asked_words_of(std::string_view query, const Options& options,
                                      const SearchSettings& settings);

/// `query` with the text that each of its `words` has now.
std::string rewritten(std::string_view query, std::span<const AskedWord> words);

}  // namespace hanwa
