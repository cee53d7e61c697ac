#pragma once

#include "app/common/LessonFile.h"

namespace lrperc::test {

/// Stands in for the window's pages, which the fuzzers do not link. Only the phase diagram shows a scan.
/// The readers treat all ids alike, so a page belongs here only if a seed of the fuzzers names it.
inline std::vector<LessonTab> standInTabs() {
    std::vector<LessonTab> tabs;
    for (const char* word :
         {"curves", "spanning", "drift", "growth", "repeats", "largest", "clusters", "finite", "outbreak",
          "connectivity", "distance", "exponents", "collapse", "algorithm", "tiny-chain"})
        tabs.push_back({word, [](const Parameters&, bool scan) { return !scan; }});
    tabs.push_back({"phase-diagram", [](const Parameters&, bool) { return true; }});
    return tabs;
}

} // namespace lrperc::test
