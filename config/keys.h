// The JSON names of switches and choices, which reading and writing share.
#pragma once

#include <hanwa/options.h>

#include <array>
#include <string_view>

namespace hanwa::config {

inline constexpr int kConfigVersion = 1;

template <class T>
struct Named {
  std::string_view name;
  T value;
};

inline constexpr auto kNormalizationKeys = std::to_array<Named<bool Normalization::*>>({
    {"width", &Normalization::width},
    {"letter_case", &Normalization::letter_case},
    {"composition", &Normalization::composition},
    {"variation_selectors", &Normalization::variation_selectors},
    {"invisible", &Normalization::invisible},
    {"long_vowel_dashes", &Normalization::long_vowel_dashes},
    {"final_long_vowel", &Normalization::final_long_vowel},
    {"iteration_marks", &Normalization::iteration_marks},
    {"old_kanji", &Normalization::old_kanji},
    {"middle_dots", &Normalization::middle_dots},
    {"line_breaks", &Normalization::line_breaks},
    {"numbers", &Normalization::numbers},
});

inline constexpr auto kEmitNames = std::to_array<Named<bool Emit::*>>({
    {"base_forms", &Emit::base_forms},
    {"nouns", &Emit::nouns},
    {"surfaces", &Emit::surfaces},
    {"readings", &Emit::readings},
    {"bigrams", &Emit::bigrams},
});

inline constexpr auto kUserWordKeys = std::to_array<Named<std::string UserWord::*>>({
    {"surface", &UserWord::surface},
    {"pos", &UserWord::pos},
    {"base", &UserWord::base},
    {"reading", &UserWord::reading},
});

inline constexpr auto kDroppedNames = std::to_array<Named<Dropped>>({
    {"keep_position", Dropped::keep_position},
    {"omit", Dropped::omit},
});

inline constexpr auto kMethodNames = std::to_array<Named<Method>>({
    {"least_cost", Method::least_cost},
    {"longest_match", Method::longest_match},
    {"fewest_segments", Method::fewest_segments},
    {"character_type", Method::character_type},
});

inline constexpr auto kFieldTypeNames = std::to_array<Named<Field::Type>>({
    {"text", Field::Type::text},
    {"filter", Field::Type::filter},
    {"number", Field::Type::number},
    {"date", Field::Type::date},
    {"id", Field::Type::id},
});

inline constexpr auto kLanguageNames = std::to_array<Named<Language>>({
    {"auto", Language::automatic},
    {"ko", Language::korean},
    {"ja", Language::japanese},
});

}  // namespace hanwa::config
