// Stores each regular verb once, as its stem (Hisamitsu and Nitta, COLING 1994).
#pragma once

#include "compiler.h"
#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

/// Replaces the forms of each regular verb by its stem (消), and adds the endings that all verbs of
/// a type share: alone (さ), or with `VerbForms::affixes` joined to what follows them (さなかっ).
/// Stems and endings get connection ids of their own, which connect only to each other.
void store_verbs_as_stems(MecabDictionary& dictionary, VerbForms forms);

}  // namespace hanwa::dicts
