#pragma once

#include "engine/model/Estimate.h"

#include <vector>

namespace lrperc::test {

/// A threshold of the chain with p₁. None is published, so these are our own, from growth with cut-offs up to
/// 16,384 or more.
struct NeighbourThreshold {
    double sigma = 0;
    double p1 = 0;
    Estimate critical;
};

/// Returns the systems by which the expected drift with p₁ was set.
inline std::vector<NeighbourThreshold> tunedNeighbourThresholds() {
    return {{0.15, 0, {0.080710, 4e-6}}, {0.15, 0.9, {0.005956, 4e-6}}, {0.3333, 0.5, {0.086295, 2e-5}},
            {0.5, 0, {0.36582, 5e-5}},   {0.5, 0.5, {0.17611, 3e-5}},   {0.5, 0.9, {0.06125, 4e-5}},
            {0.75, 0, {0.7603, 3e-4}},   {0.75, 0.5, {0.4451, 2e-4}},   {0.75, 0.9, {0.2221, 3e-4}},
            {0.9, 0, {1.157, 1e-3}},     {0.9, 0.5, {0.7728, 8e-4}},    {0.9, 0.9, {0.483, 1.5e-3}}};
}

/// Returns systems that were first run after all constants had been set.
inline std::vector<NeighbourThreshold> heldOutNeighbourThresholds() {
    return {{0.08, 0.6, {0.011061, 4e-6}}, {0.25, 0.25, {0.091791, 1.5e-5}}, {0.42, 0.75, {0.07290, 4e-5}},
            {0.6, 0.1, {0.43633, 1.1e-4}}, {0.65, 0.8, {0.18454, 1.4e-4}},   {0.83, 0.35, {0.6867, 4e-4}}};
}

/// Returns the systems with a σ under 0.1 by which the treatment of the chain's ends was set.
inline std::vector<NeighbourThreshold> tunedSmallSigmaThresholds() {
    return {{0.05, 0.95, {7.563e-4, 9e-7}},
            {0.01, 0.9, {2.7001e-4, 1.6e-7}},
            {0.02, 0.3, {5.4547e-3, 3e-7}},
            {0.003, 0.6, {3.7628e-4, 4e-8}},
            {0.09, 0.8, {5.9745e-3, 1.8e-6}}};
}

/// Returns systems with a σ under 0.1 that set no constant.
inline std::vector<NeighbourThreshold> heldOutSmallSigmaThresholds() {
    return {{0.03, 0.75, {2.2545e-3, 5e-7}},
            {0.005, 0.92, {1.0569e-4, 1e-7}},
            {0.07, 0.93, {1.5700e-3, 1.2e-6}},
            {0.015, 0.1, {6.1787e-3, 1e-7}},
            {0.04, 0.5, {6.9367e-3, 5e-7}}};
}

} // namespace lrperc::test
