// Tells an inflected word from an unlisted one that was cut into grammar, when it is typed alone.
#pragma once

#include "language/language_rules.h"

namespace hanwa::japanese {

/// See `LanguageRules::is_well_formed`.
bool is_well_formed(std::span<const TypedMorpheme> word);

}  // namespace hanwa::japanese
