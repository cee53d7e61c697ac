#include "engine/picture/Outbreak.h"

#include "engine/picture/PathSearch.h"

#include <algorithm>

namespace lrperc {
namespace {

Site centralSiteOfLargest(const Picture& picture) {
    const Specimen& specimen = picture.request.specimen;
    const Site middle = picture.sites() / specimen.size / 2 * specimen.size + specimen.size / 2;
    Site best = middle;
    double least = HUGE_VAL;
    for (Site site = 0; site < picture.sites(); ++site)
        if (picture.cluster[site] == picture.largest && specimen.distance(site, middle) < least) {
            best = site;
            least = specimen.distance(site, middle);
        }
    return best;
}

} // namespace

std::span<const Outbreak::Case> Outbreak::casesUpTo(Site generation) const {
    return {cases.begin(), std::ranges::upper_bound(cases, generation, {}, &Case::generation)};
}

std::vector<Site> Outbreak::pathTo(Site site) const {
    if (caseOf[site] == noCase)
        return {};
    std::vector<Site> path(std::size_t{cases[caseOf[site]].generation} + 1);
    for (std::size_t step = path.size(), index = caseOf[site]; step-- > 0; index = cases[index].infector)
        path[step] = cases[index].site;
    return path;
}

bool canHaveOutbreaks(const PictureSource& source) {
    return !source.bondLaw().needsEqualSpins;
}

double longJumpOf(const Specimen& specimen) {
    const double share = systemOf(specimen.source.model).dimension() > 1 ? 1.0 / 8 : 1.0 / 40;
    return std::max(4.0, share * specimen.size);
}

SharedOutbreak spreadOutbreak(const SharedPicture& picture, std::optional<Site> origin) {
    const Specimen& specimen = picture->request.specimen;
    auto outbreak = std::make_shared<Outbreak>();
    outbreak->picture = picture;
    outbreak->origin = origin && *origin < picture->sites() ? *origin : centralSiteOfLargest(*picture);
    outbreak->caseOf.assign(picture->sites(), Outbreak::noCase);
    if (picture->sizeAt(outbreak->origin) == 0)
        return outbreak;

    const double longJump = longJumpOf(specimen);
    std::vector<Outbreak::Case>& cases = outbreak->cases;
    Site foci = 1;
    PathSearch search(picture->sites(), picture->bonds);
    for (const Site site : search.from(outbreak->origin)) {
        Outbreak::Case next{.site = site, .generation = search.steps(site)};
        // Of the cases that could have infected a site, the nearest one counts as its infector.
        double shortest = HUGE_VAL;
        for (const Site other : search.neighbours(site))
            if (search.steps(other) < next.generation && specimen.distance(site, other) < shortest) {
                shortest = specimen.distance(site, other);
                next.infector = outbreak->caseOf[other];
            }
        if (!cases.empty()) {
            next.isJump = shortest > longJump;
            next.focus = next.isJump ? foci++ : cases[next.infector].focus;
        }
        outbreak->caseOf[site] = static_cast<Site>(cases.size());
        cases.push_back(next);
    }
    return outbreak;
}

} // namespace lrperc
