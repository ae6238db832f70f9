// The one family of errors that hanwa throws.
#pragma once

#include <hanwa/export.h>

#include <stdexcept>

namespace hanwa {

/// Base of every error. The message names the cause and, where they exist, the file, the line and
/// the remedy. Errors that Xapian raises pass through as `Xapian::Error`.
class HANWA_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A dictionary or its source is missing, damaged or of another format.
class HANWA_API DictionaryError : public Error {
 public:
  using Error::Error;
};

/// A configuration, or a user dictionary or synonym file that it names, is wrong.
class HANWA_API ConfigError : public Error {
 public:
  using Error::Error;
};

/// A database was not indexed in the way that the caller assumes.
class HANWA_API DatabaseError : public Error {
 public:
  using Error::Error;
};

/// A query cannot be answered from what the configuration indexes.
class HANWA_API QueryError : public Error {
 public:
  using Error::Error;
};

}  // namespace hanwa
