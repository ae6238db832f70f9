// The configuration that a database records, read once however many objects open the database.
#pragma once

#include <xapian.h>

#include <memory>

#include "segment/model.h"

namespace hanwa {

/// The model of `recorded_options`, or null.
std::shared_ptr<const Model> recorded_model(const Xapian::Database& database);

/// As `recorded_model`, but with the paths of dictionaries that this machine lacks.
std::shared_ptr<const Model> stored_model(const Xapian::Database& database);

}  // namespace hanwa
