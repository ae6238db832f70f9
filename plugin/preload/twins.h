// The object of hanwa's that does the work of each generator and parser of the program's.
//
// Xapian still makes, copies, moves and destroys its own objects. The twin belongs to the state
// that copies share, so it is shared as that is, and goes when that does.
#pragma once

#include <hanwa/drop_in.h>

#include <functional>

#include "preload/next_definition.h"

namespace hanwa::preload {

/// Makes the twin at the first call. Null for an `Unreplaced` object.
drop_in::TermGenerator* twin_of(const Xapian::TermGenerator& generator);
drop_in::QueryParser* twin_of(const Xapian::QueryParser& parser);

/// False so far in a shell, or in a program that uses hanwa by itself. Those are left alone.
bool has_made_twins();

/// Calls `Own` on the twin of `object`, or else Xapian's `Stock` on `object` itself.
template <auto Stock, auto Own, class Object, class... Arguments>
decltype(auto) dispatch(Object& object, const Arguments&... arguments) {
  if (auto* twin = twin_of(object)) return std::invoke(Own, *twin, arguments...);
  return call_stock<Stock>(object, arguments...);
}

}  // namespace hanwa::preload
