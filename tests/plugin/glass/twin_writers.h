// Random documents, and the means to give them to both Xapian and the loader and compare.
#pragma once

#include <xapian.h>

#include <random>
#include <string>
#include <vector>

#include "index/glass/inverter.h"

namespace hanwa::test {

/// The calls that make a document.
struct DocumentCalls {
  struct Posting {
    std::string term;
    Xapian::termpos position;  ///< 0 for none
    Xapian::termcount wdf_increment;
  };

  std::vector<Posting> postings;
  std::vector<std::pair<Xapian::valueno, std::string>> values;
  std::string data;

  Xapian::Document to_xapian() const;
  void add_to(glass::Inverter& inverter) const;
};

/// Makes documents full of edge cases. No term starts with Q.
class RandomDocuments {
 public:
  explicit RandomDocuments(unsigned seed) : random_(seed) {}

  unsigned below(unsigned limit) { return static_cast<unsigned>(random_() % limit); }
  DocumentCalls next();

 private:
  std::string bytes(std::size_t size, std::string_view alphabet);
  std::string term();

  std::mt19937 random_;
};

/// `loaded` passes Xapian's check, has true bounds, and shows all that `expected` does.
void expect_same_database(const std::string& loaded, const Xapian::Database& expected);

}  // namespace hanwa::test
