// Korean's answers to the questions of shared code.
#pragma once

#include "language/language_rules.h"

namespace hanwa::korean {

const LanguageRules& rules();

}  // namespace hanwa::korean
