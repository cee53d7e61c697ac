#include "engine/picture/SiteForest.h"

#include <algorithm>
#include <numeric>

namespace lrperc {

SiteForest::SiteForest(Site sites, std::span<const PictureBond> bonds) : m_parent(sites), m_size(sites, 1) {
    std::iota(m_parent.begin(), m_parent.end(), 0);
    for (const PictureBond& bond : bonds)
        join(bond);
}

Site SiteForest::join(const PictureBond& bond) {
    Site kept = root(bond.from);
    Site absorbed = root(bond.to);
    if (kept == absorbed)
        return m_size[kept];
    if (m_size[kept] < m_size[absorbed])
        std::swap(kept, absorbed);
    m_parent[absorbed] = kept;
    return m_size[kept] += m_size[absorbed];
}

void SiteForest::occupy(std::span<const double> siteThresholds, double control) {
    for (std::size_t site = 0; site < siteThresholds.size(); ++site)
        m_size[site] = siteThresholds[site] > control ? 0 : std::max<Site>(m_size[site], 1);
}

std::vector<Site> SiteForest::roots() {
    std::vector<Site> all(sites());
    for (Site site = 0; site < sites(); ++site)
        all[site] = root(site);
    return all;
}

Site SiteForest::root(Site site) {
    while (m_parent[site] != site) {
        m_parent[site] = m_parent[m_parent[site]];
        site = m_parent[site];
    }
    return site;
}

std::vector<Site> SiteForest::ranks() const {
    std::vector<Site> order(sites());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [this](Site a, Site b) { return m_size[a] > m_size[b]; });
    std::vector<Site> places(sites());
    for (Site place = 0; place < sites(); ++place)
        places[order[place]] = place;
    return places;
}

void SiteForest::describe(const std::vector<Site>& numbers, Picture& picture) {
    picture.cluster.resize(sites());
    picture.clusterSize.assign(sites(), 0);
    picture.clusters = 0;
    for (Site site = 0; site < sites(); ++site) {
        picture.cluster[site] = numbers[root(site)];
        if (isRoot(site) && m_size[site] > 0) {
            picture.clusterSize[numbers[site]] = m_size[site];
            ++picture.clusters;
        }
    }
    const auto& sizes = picture.clusterSize;
    picture.largest = static_cast<Site>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
}

bool meetsEveryLine(std::span<const Site> clusters, Size side, Site betweenLines, Site alongLine) {
    // This counts, for each cluster, the lines from the first on that it has met without a gap.
    std::vector<Site> met(clusters.size());
    for (Site line = 0; line < side; ++line) {
        bool anyGoesOn = false;
        for (Site place = 0; place < side; ++place)
            if (Site& lines = met[clusters[line * betweenLines + place * alongLine]]; lines == line) {
                ++lines;
                anyGoesOn = true;
            }
        if (!anyGoesOn)
            return false;
    }
    return true;
}

Spanning spanningOf(const Picture& picture) {
    const Site side = picture.request.specimen.size;
    return {.down = meetsEveryLine(picture.cluster, side, side, 1),
            .across = meetsEveryLine(picture.cluster, side, 1, side)};
}

} // namespace lrperc
