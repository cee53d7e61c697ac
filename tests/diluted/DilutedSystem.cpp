#include "tests/diluted/DilutedSystem.h"

#include "engine/systems/Systems.h"

namespace lrperc::test {
namespace {

class DilutedSystem final : public PercolationSystem {
public:
    DilutedSystem() { registerSystem(*this); }

    Model model() const override { return static_cast<Model>(100); }
    QString name() const override { return "diluted"; }
    QString title() const override { return "Diluted chain"; }
    Symbols symbols() const override { return chainSystem().symbols(); }
    std::vector<ParameterSpec> parameters() const override {
        return {sigmaParameter(0.5),
                {.name = "keep",
                 .symbol = "k",
                 .label = "Kept share k",
                 .help = "The share of bonds that is kept.",
                 .tip = "The share of bonds that is kept.",
                 .range = {0.1, 1},
                 .usual = 0.8}};
    }
    Size maxSize() const override { return chainSystem().maxSize(); }
    std::vector<Size> defaultSizes() const override { return {64, 256}; }
    ScalingTraits scaling(double sigma) const override { return chainSystem().scaling(sigma); }
    double kernelBytes(const Parameters& given) const override { return workspaceBytes(given, 1); }

    std::unique_ptr<Kernel> makeKernel(const Parameters& given) const override {
        const double keep = given.extra.at("keep");
        const Grid grid{given.grid.min * keep, given.grid.max * keep, given.grid.points};
        return chainSystem().makeKernel({Model::Chain, given.sigma, given.boundary, given.sizes, grid});
    }
};

} // namespace

const System& dilutedSystem() {
    static const DilutedSystem system;
    return system;
}

} // namespace lrperc::test
