// Japanese's answers to the questions of shared code.
#pragma once

#include "language/language_rules.h"

namespace hanwa::japanese {

const LanguageRules& rules();

}  // namespace hanwa::japanese
