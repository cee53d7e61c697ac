#pragma once

#include "engine/picture/PairSampler.h"
#include "engine/platform/RunControl.h"

namespace lrperc {

/// One Swendsen-Wang update, with all that it did.
struct SpinUpdate {
    std::vector<std::int8_t> before;
    std::vector<std::int8_t> after;
    std::vector<PictureBond> kept;
    std::vector<PictureBond> rejected;
};

/// The Markov chain of an Ising specimen. Update k depends on the specimen, the purpose, the number of the
/// chain and k alone.
class SpinUpdates {
public:
    SpinUpdates(const Specimen& specimen, Purpose purpose, std::uint32_t chain = 0);

    /// Leaves the ordered start behind. Returns false when cancelled.
    bool thermalize(const RunControl& control);
    /// Goes on until the chain has run for 20 autocorrelation times of m², or until it is cancelled.
    void thermalizeFully(const RunControl& control);
    const SpinUpdate& advance();
    const SpinUpdate& latest() const { return m_update; }

private:
    PairSampler m_sampler;
    StreamKey m_key;
    SpinUpdate m_update;
};

} // namespace lrperc
