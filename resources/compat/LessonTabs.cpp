// The reader of lessons as it was released, with a fixed list of tabs. The window passes its own pages
// instead.
#include "app/common/LessonFile.h"
#include "engine/experiment/Overview.h"
#include "engine/systems/System.h"

namespace lrperc {

QStringList lessonWords::tabs() {
    return {"curves", "clusters", "drift", "collapse", "phase-diagram", "algorithm", "largest", "growth"};
}

LessonFile decodeLesson(const QByteArray& bytes) {
    std::vector<LessonTab> tabs;
    for (const QString& word : lessonWords::tabs())
        tabs.push_back({word, [word](const Parameters& study, bool scan) {
                            const System& system = systemOf(study.model);
                            if (scan || system.method() == StudyMethod::Growth)
                                return word == (scan ? "phase-diagram" : "growth");
                            return (word != "largest" || largestShareColumn(study.model)) &&
                                   (word != "growth" || system.modelFor(StudyMethod::Growth)) &&
                                   (word != "algorithm" ||
                                    system.literature(study).hasSamplerDemonstration) &&
                                   (word != "phase-diagram" || system.hasSigma());
                        }});
    // These pages came later, and built-in lessons use them.
    for (const char* word :
         {"spanning", "repeats", "finite", "outbreak", "connectivity", "distance", "exponents", "tiny-chain"})
        tabs.push_back({word, [](const Parameters& /*study*/, bool scan) { return !scan; }});
    return decodeLesson(bytes, tabs);
}

} // namespace lrperc
