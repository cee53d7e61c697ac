#include "engine/picture/PictureMaker.h"

#include "engine/picture/SiteForest.h"

#include <algorithm>

namespace lrperc {

double Staircase::shareAt(double control) const {
    const auto next = std::ranges::upper_bound(steps, control, {}, &Step::control);
    return next == steps.begin() ? 0 : std::prev(next)->share;
}

std::vector<Staircase::Step> stepsOfLargest(Site sites, std::span<const PictureBond> bonds) {
    std::vector<Staircase::Step> steps{{.control = 0, .share = 1.0 / sites}};
    SiteForest forest(sites, {});
    for (const PictureBond& bond : bonds)
        if (const double share = static_cast<double>(forest.join(bond)) / sites; share > steps.back().share)
            steps.push_back({.control = bond.threshold, .share = share});
    return steps;
}

SharedPicture PictureMaker::make(const PictureRequest& request, const RunControl& control) {
    if (request.specimen.source.bondLaw().needsEqualSpins)
        return updateSpins(request, control);
    return percolate(request);
}

Staircase PictureMaker::staircase(const Specimen& specimen) {
    sample(specimen);
    std::vector<Staircase::Step> steps =
        stepsOfLargest(static_cast<Site>(m_numbers.size()), m_openings.bonds);
    if (!m_openings.siteThresholds.empty()) {
        steps.front().control = std::ranges::min(m_openings.siteThresholds);
        steps.insert(steps.begin(), Staircase::Step());
    }
    return {specimen, steps};
}

void PictureMaker::sample(const Specimen& specimen) {
    if (specimen.sameSystem(m_sampled))
        return;
    m_sampled = {specimen.source, specimen.size, maxControlOf(specimen.source.parameters())};
    const PairSampler sampler(m_sampled);
    RandomStream random({specimen.source.seed, Purpose::Picture, specimen.size});
    m_openings = sampler.drawUpToControl(random);
    m_numbers = SiteForest(sampler.classes().sites(), m_openings.bonds).ranks();
}

SharedPicture PictureMaker::percolate(const PictureRequest& request) {
    const Specimen& specimen = request.specimen;
    sample(specimen);
    auto picture = std::make_shared<Picture>();
    picture->request = request;
    const std::span<const PictureBond> open = m_openings.bondsAt(specimen.control);
    picture->bonds.assign(open.begin(), open.end());
    SiteForest forest(static_cast<Site>(m_numbers.size()), open);
    forest.occupy(m_openings.siteThresholds, specimen.control);
    forest.describe(m_numbers, *picture);
    return picture;
}

SharedPicture PictureMaker::updateSpins(const PictureRequest& request, const RunControl& control) {
    const Count wanted = request.update();
    if (!m_spins || request.specimen != m_thermalized || wanted < m_update) {
        auto spins = std::make_unique<SpinUpdates>(request.specimen, Purpose::Picture);
        if (!spins->thermalize(control))
            return nullptr;
        m_spins = std::move(spins);
        m_thermalized = request.specimen;
        m_update = 0;
    }
    for (; m_update < wanted; ++m_update) {
        if (!control.proceed())
            return nullptr;
        m_spins->advance();
    }

    const SpinUpdate& update = m_spins->latest();
    auto picture = std::make_shared<Picture>();
    picture->request = request;
    picture->bonds = update.kept;
    picture->rejected = update.rejected;
    SiteForest forest(static_cast<Site>(update.before.size()), update.kept);
    forest.describe(forest.ranks(), *picture);
    picture->spins = request.stage() == Stage::Flip ? update.after : update.before;
    picture->flipped.resize(picture->sites());
    for (Site site = 0; site < picture->sites(); ++site)
        picture->flipped[picture->cluster[site]] = picture->spins[site] != update.before[site];
    return picture;
}

} // namespace lrperc
