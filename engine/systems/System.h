#pragma once

#include "engine/model/ParameterSpec.h"
#include "engine/model/ScalingTraits.h"
#include "engine/sampling/Kernel.h"
#include "engine/systems/Geometry.h"
#include "engine/systems/Literature.h"
#include "engine/systems/ThresholdMethod.h"

#include <QString>
#include <QStringList>
#include <cmath>
#include <memory>
#include <optional>
#include <span>

namespace lrperc {

/// The values that an observable can take in one realization.
struct Span {
    Range range{0, HUGE_VAL};
    double step = 0; ///< The least change that one bond makes.
};

/// Exact results, to be drawn as references. They never reach an estimate.
struct ExactValues {
    std::optional<double> critical;
    std::optional<double> inverseNu;
};

/// All that differs between the simulated systems. Runner, analysis, storage and plots ask it, not the Model.
class System {
public:
    virtual ~System() = default;

    virtual Model model() const = 0;
    virtual QString name() const = 0;  ///< As in --model and in files.
    virtual QString title() const = 0; ///< Translated.
    virtual Symbols symbols() const = 0;

    /// Returns the numbers that the system takes, σ first if it has one.
    virtual std::vector<ParameterSpec> parameters() const { return {}; }
    /// Returns the declaration of that name, if the system has one.
    std::optional<ParameterSpec> parameter(const QString& name) const;
    virtual bool hasSigma() const { return parameter(sigmaName).has_value(); }
    virtual double defaultSigma() const {
        return parameter(sigmaName).value_or(ParameterSpec()).usual.value_or(0);
    }
    virtual double maxControl() const = 0;
    virtual Size maxSize() const = 0;
    virtual std::vector<Size> defaultSizes() const = 0;
    /// Sites in a system of this size.
    virtual double sites(Size size) const { return size; }
    /// Returns the power of the size by which the sites grow.
    double dimension() const { return std::log2(sites(4) / sites(2)); }
    /// Returns what the susceptibility can be: the span of its column, if it has one. Otherwise one bond
    /// joins two single sites, and all bonds join all.
    Span susceptibilitySpan(Size size) const;
    /// Returns the time that one realization takes, in units of the time for one site.
    virtual double work(const Parameters& parameters, Size size) const {
        return sites(size) + 100 + 4 * parameters.grid.points;
    }
    /// Returns a range of the control that holds the transition if there is one; pilot runs start from it.
    virtual Grid searchRange(double /*sigma*/) const { return {0, maxControl(), 65}; }

    /// Returns whether realizations are successive sweeps of Markov chains, one chain to a bin.
    virtual bool isMarkovChain() const { return false; }
    virtual int bins() const { return 64; }
    /// Returns the names of the sums in a Bin.
    virtual QStringList sumNames() const = 0;
    /// Returns the length of Bin::state once a bin has begun. Any bytes of that length are a valid state.
    virtual std::size_t stateBytes(const Parameters& /*parameters*/, Size /*size*/) const { return 0; }
    virtual std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const = 0;
    /// Returns an upper estimate of one thread's workspace.
    virtual double kernelBytes(const Parameters& parameters) const = 0;

    /// Returns the observables in the curves CSV; each is followed there by NAME_err.
    virtual QStringList columnNames() const = 0;
    /// Each of these turns the means of the sums at one grid point into an observable.
    virtual double column(int index, std::span<const double> means) const = 0;
    virtual double observable(Observable which, std::span<const double> means, Size size) const = 0;
    /// Returns the index of the column that holds the ratio.
    int ratioColumn() const {
        return std::max(0, static_cast<int>(columnNames().indexOf(symbols().ratioKey)));
    }
    /// Returns what a column can be. It gives an error to a value whose rare events were never seen.
    virtual Span columnSpan(int /*index*/, Size /*size*/) const { return {}; }
    /// Returns what a sum can be in a bin of `count` realizations, given all sums at its grid point.
    virtual Range sumRange(int /*index*/, std::span<const double> /*sums*/, Count /*count*/,
                           Size /*size*/) const {
        return {0, HUGE_VAL};
    }
    /// Returns whether all realizations are alike at this control, so that an error of zero is right.
    virtual bool isCertainAt(double control) const { return control == 0; }
    /// Returns the sums of a Markov chain that hold a slow quantity and its square.
    virtual std::optional<std::pair<int, int>> autocorrelationSums() const { return {}; }

    virtual ScalingTraits scaling(double sigma) const = 0;
    virtual ExactValues exactValues() const { return {}; }

    // These four ignore the sizes and the grid of their parameters. By default a percolation chain is
    // pictured.
    virtual std::unique_ptr<Geometry> geometry(const Parameters& parameters, Size size) const;
    virtual BondLaw bondLaw(const Parameters& parameters) const;
    virtual PictureSizes pictureSizes(const Parameters& /*parameters*/) const { return {}; }
    virtual Literature literature(const Parameters& /*parameters*/) const { return {}; }
    /// Returns plain words for the symbols and phases; by default those of percolation.
    virtual Wording wording(const Parameters& parameters) const;
    /// Returns whether literature() has a table at the default parameters.
    virtual bool hasPublishedPhaseDiagram() const;

    /// Returns the method by which this system is studied; see ThresholdMethod.
    virtual StudyMethod method() const { return defaultMethod().id; }
    /// Returns the model that treats the same physics by a method, if that method applies. Systems of the
    /// same physics have the same name.
    virtual std::optional<Model> modelFor(StudyMethod wanted) const;
    /// Returns the lowest version of the file format whose readers understand a study of these parameters.
    virtual int fileVersion(const Parameters& /*parameters*/) const { return 1; }

    // A system whose limits or physics depend on more than σ overrides these four, which ignore sizes and
    // grid. Everything outside the systems asks them through maxControlOf(), searchRangeOf(), traitsOf() and
    // isCertain().
    virtual double maxControlFor(const Parameters& /*parameters*/) const { return maxControl(); }
    virtual Grid searchRangeFor(const Parameters& parameters) const { return searchRange(parameters.sigma); }
    virtual ScalingTraits scalingFor(const Parameters& parameters) const { return scaling(parameters.sigma); }
    virtual bool isCertainFor(const Parameters& /*parameters*/, double control) const {
        return isCertainAt(control);
    }
};

/// A system whose kernels also do Sampling::Nested derives from this too.
class NestedSystem {
public:
    virtual ~NestedSystem() = default;

    /// Returns whether nested sampling gives a search the smaller error. It ignores sizes and grid.
    virtual bool nestingPays(const Parameters& parameters) const = 0;
    /// Returns how many realizations a nested sample is the mean of.
    virtual double realizationsInSample(const Parameters& parameters, Size size) const = 0;
};

/// Returns the system of a model if it can be sampled by nested resampling, and else null.
const NestedSystem* nestedSystemOf(Model model);

/// Returns the registered system of a model.
const System& systemOf(Model model);
/// Returns the registered systems of the default method, in the order in which menus list them.
const std::vector<const System*>& crossingSystems();
/// Returns crossingSystems() without the plane and site percolation. Programs written against this list take
/// the size of a system with a σ for its number of sites, and count on every site to be in a cluster.
const std::vector<const System*>& allSystems();
/// Adds a system with a Model and a name of its own. Call it before any option is parsed or any widget is
/// made.
void registerSystem(const System& system);

/// Returns the index of the column that holds the largest cluster's share, if the model measures it.
std::optional<std::size_t> largestShareColumn(Model model);

/// Returns the boundary that a model has, given the one that the user would like.
Boundary boundaryFor(Model model, Boundary wanted);

/// Returns what the physics of these parameters tells the analysis.
ScalingTraits traitsOf(const Parameters& parameters);
/// Returns the largest value that the control can take with these parameters.
double maxControlOf(const Parameters& parameters);
/// Returns a range of the control that holds the transition of these parameters, if they have one.
Grid searchRangeOf(const Parameters& parameters);
/// Returns whether all realizations are alike at this control, so that an error of zero is right.
bool isCertain(const Parameters& parameters, double control);

/// Returns the system's symbols, with the power that holds at these parameters.
Symbols symbolsOf(const Parameters& parameters);

/// Returns the parameters of all systems, each name once.
std::vector<ParameterSpec> allParameters();

struct DeclaredValue {
    ParameterSpec spec;
    double value = 0;
};
/// Returns the system's parameters that have a value, in the order of their declaration.
std::vector<DeclaredValue> declaredValues(const Parameters& parameters);

/// Names and values of options, as on the command line and never translated.
using OptionTexts = QList<std::pair<QString, QString>>;
/// Returns the options that give these parameters. Sizes and grid are left out if there are no sizes.
OptionTexts optionTexts(const Parameters& parameters);

/// Returns the system's default sizes and parameters, open ends and its search range.
Parameters defaultParameters(Model model);

} // namespace lrperc
