// The text of HTML pages.
#include <gumbo.h>

#include <random>
#include <span>

#include "cli/command_fixture.h"
#include "readers/page.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

using Html = CommandFixture;

/// `title|text`, with a slash between blocks.
std::string html_text(const std::string& html) {
  const Page page = page_of_html(html);
  std::vector<std::string_view> lines = split_lines(page.text);
  std::erase(lines, "");
  return std::string(trim(page.title)) + '|' + join(lines, "/");
}

TEST_F(Html, PagesAreSearchedByWhatABrowserShows) {
  write("ruby.html", "<ruby><rb>京<rt>きょう<rb>都<rt>と</ruby>へ行く");
  write("title.html", "<title>영화 <Parasite> 리뷰</title><p>봉준호");
  write("word.html", "<![if !supportLists]>1.<![endif]>사과&nbsp배&lpar;과일&rpar;");
  write("rtc.html", "<ruby>東京<rtc>Tokyo</rtc></ruby>");
  ok({"index", "db", "ruby.html", "title.html", "word.html", "rtc.html"});
  expect_each({{"京都", "ruby.html"},
               {"title:parasite", "title.html"},
               {"사과 배 과일", "word.html"},
               {"東京", "rtc.html"},
               {"きょう OR supportLists OR endif OR nbsp OR lpar OR tokyo", ""}},
              [&](const std::string& query) { return ids(query); });
}

TEST_F(Html, RubyIsLeftOutWithOrWithoutItsEndTags) {
  expect_each({{"<ruby>京<rp>(<rt>きょう<rp>)</rp>都<rt>と</ruby>へ", "|京都へ"},
               {"<ruby><rb>東<rb>京<rt>とう<rt>きょう<rtc><rt>To</rt>kyo</ruby>へ", "|東京へ"},
               {"<p><ruby>京<rt>きょう<p>次", "|京/次"},
               {"<RUBY>京<RT><b>きょ</b>う</RT>都</RUBY>", "|京都"},
               {"a<rt>b", "|ab"}},
              html_text);
}

TEST_F(Html, ReferencesFollowHtml5) {
  expect_each({{"&lpar;&amp&ampx&notit;&notin;&NotEqualTilde;", "|(&&x¬it;∉≂̸"},
               {"&#44032;&#xAC00&#X41;&#150;", "|가가A–"},
               {"&#0;&#xD800;&#99999999999999999999;", "|\uFFFD\uFFFD\uFFFD"},
               {"AT&T & &# &#x; &nosuch; &", "|AT&T & &# &#x; &nosuch; &"}},
              html_text);
}

TEST_F(Html, BrokenMarkupLosesNoText) {
  expect_each({{"<기생충> 1 < 2 <3", "|<기생충> 1 < 2 <3"},
               {"<title>제목<p>본문", "제목|본문"},
               {"<title/><script src='a'/>본문", "|본문"},
               {"<a href=\"x>가</a>나", "|가나"},
               {"<a title='>'>가</a> x<y 이다", "|가 x<y 이다"},
               {"가<!-->나<!-- <p> --!>다<?php ?>라", "|가나다라"},
               {"<script><!--w('<script></script>')--></script>가", "|가"},
               {"<script>a='</p>'</scripts></SCRIPT >가", "|가"},
               {"<textarea><b>가</textarea></html>나", "|<b>가/나"},
               {"<svg><title>icon</title><text>가</text></svg><![CDATA[a<b]]>", "|가/a<b"},
               {"<template><template>가</template>나</template>다", "|다"},
               {"회<o:p></o:p>사<x-card>가</x-card>나<br>다", "|회사/가/나/다"}},
              html_text);
}

TEST_F(Html, WhatHidesTheRestOfAPageIsReported) {
  for (const std::string opening : {"<!--", "<script>", "<style>", "<template>"}) {
    write("a.html", "<p>김밥" + opening + "<p>라면");
    const Outcome outcome = hanwa({"index", "db", "a.html"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("a.html: a " + opening + " is never closed"));
    EXPECT_EQ(ids("김밥"), "a.html");
  }
}

TEST_F(Html, NoNestingIsTooDeep) {
  for (const std::string piece :
       {"<font>a</p>", "<div>a", "<p><b id=1>a", "<title>a", "<b x=\"a"}) {
    const Page page = page_of_html(repeated(piece, 30001) + "<p>끝");
    EXPECT_THAT(page.text, ::testing::EndsWith("끝")) << piece;
  }
}

void append_gumbo_text(const GumboNode& node, std::string& text) {
  if (node.type == GUMBO_NODE_TEXT) text += node.v.text.text;
  if (node.type != GUMBO_NODE_ELEMENT || node.v.element.tag == GUMBO_TAG_SCRIPT) return;
  const GumboVector& children = node.v.element.children;
  for (const void* child : std::span(children.data, children.length)) {
    append_gumbo_text(*static_cast<const GumboNode*>(child), text);
  }
}

TEST_F(Html, RandomMarkupHasTheCharactersThatAFullParserFinds) {
  const std::vector<std::string_view> pieces = split(
      "가|x|1|;| |<|>|&|#|amp|&not|/|=|-|!|<p>|</p>|<b |</b>|<i a='>'>|<!--|-->|<!|<?|</|"
      "<script>|</script>|<textarea>|</textarea>",
      '|');
  const auto without_spaces = [](std::string text) {
    std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
    return text;
  };
  std::mt19937 random(1);
  for (int round = 0; round < 3000; ++round) {
    std::string html;
    for (int i = 0; i < 10; ++i) html += pieces[random() % pieces.size()];
    html += " '></textarea>";
    // Here they differ on purpose: tags that close themselves, and control characters.
    if (html.find("/>") != std::string::npos || html.find("&#") != std::string::npos) continue;
    GumboOutput* output = gumbo_parse(html.c_str());
    std::string expected;
    append_gumbo_text(*output->root, expected);
    gumbo_destroy_output(&kGumboDefaultOptions, output);
    ASSERT_EQ(without_spaces(page_of_html(html).text), without_spaces(expected)) << html;
  }
}

}  // namespace
}  // namespace hanwa::test
