// Made-up dictionaries of a few words, in MeCab's source form.
#pragma once

#include "compiler.h"
#include "support/scratch.h"

namespace hanwa::test {

inline constexpr std::string_view kTinyJapanese =
    "東,1,1,400,名詞,一般,*,*,*,*,東,ヒガシ,ヒガシ\n"
    "東京,1,1,100,名詞,固有名詞,*,*,*,*,東京,トウキョウ,トーキョー\n"
    "京都,1,1,100,名詞,固有名詞,*,*,*,*,京都,キョウト,キョート\n"
    "都,1,1,200,名詞,接尾,*,*,*,*,都,ト,ト\n"
    "に,2,2,50,助詞,格助詞,*,*,*,*,に,ニ,ニ\n"
    "\",\",2,2,50,記号,読点,*,*,*,*,\",\",*,*\n";

/// Writes the source files into the folder `name`, and returns its path.
inline std::string write_tiny_source(const Scratch& scratch, const std::string& name,
                                     std::string_view words = kTinyJapanese) {
  scratch.write(name + "/words.csv", words);
  scratch.write(name + "/matrix.def",
                "3 3\n0 0 0\n0 1 0\n0 2 500\n1 0 0\n1 1 100\n1 2 -100\n2 0 0\n2 1 0\n2 2 500\n");
  scratch.write(name + "/char.def",
                "DEFAULT 0 1 0\nSPACE 0 1 0\nALPHA 1 1 0 # letters\nNUMERIC 1 1 0\nSYMBOL 1 1 "
                "0\nHANJA 0 0 1\n"
                "0x0020 SPACE\n0x0061..0x007A ALPHA\n");
  std::string unknown_words;
  for (const std::string category : {"DEFAULT", "SPACE", "ALPHA", "NUMERIC", "SYMBOL", "HANJA"}) {
    unknown_words += category + ",1,1,3000,名詞,一般,*,*,*,*,*\n";
  }
  scratch.write(name + "/unk.def", unknown_words);
  scratch.write(
      name + "/dicrc",
      "cost-factor = 800\nbos-feature = BOS/EOS,*,*,*,*,*,*,*,*\nconfig-charset = UTF-8\n");
  scratch.write(name + "/COPYING", "A made-up licence.\n");
  return scratch.path(name);
}

/// Returns the compiled file's path.
inline std::string build_tiny_dictionary(const Scratch& scratch, const std::string& name,
                                         std::string_view words = kTinyJapanese) {
  dicts::build_dictionary({write_tiny_source(scratch, name, words), scratch.path(name + ".dict")});
  return scratch.path(name + ".dict");
}

}  // namespace hanwa::test
