#include "engine/systems/Systems.h"
#include "engine/systems/chain/ChainPairs.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <algorithm>

namespace lrperc {
namespace {

/// Holds the systems, and the two shorter lists that crossingSystems() and allSystems() return.
struct SystemRegistry {
    std::vector<const System*> all;
    std::vector<const System*> byDefaultMethod;
    std::vector<const System*> ofFirstRelease;

    SystemRegistry() {
        for (const System* system : {&chainSystem(), &squareSystem(), &isingSystem(), &growthSystem(),
                                     &planeSystem(), &sitesSystem()})
            add(system);
    }
    void add(const System* system) {
        all.push_back(system);
        if (system->method() != defaultMethod().id)
            return;
        byDefaultMethod.push_back(system);
        if (system != &planeSystem() && system != &sitesSystem())
            ofFirstRelease.push_back(system);
    }
};

SystemRegistry& registry() {
    static SystemRegistry systems;
    return systems;
}

} // namespace

const std::vector<const System*>& crossingSystems() {
    return registry().byDefaultMethod;
}

const std::vector<const System*>& allSystems() {
    return registry().ofFirstRelease;
}

void registerSystem(const System& system) {
    registry().add(&system);
}

const System& systemOf(Model model) {
    return **std::ranges::find(registry().all, model, &System::model);
}

const NestedSystem* nestedSystemOf(Model model) {
    return dynamic_cast<const NestedSystem*>(&systemOf(model));
}

std::optional<Model> System::modelFor(StudyMethod wanted) const {
    if (wanted == method())
        return model();
    for (const System* other : registry().all)
        if (other->method() == wanted && other->name() == name())
            return other->model();
    return {};
}

bool ThresholdMethod::isDefault() const {
    return id == defaultMethod().id;
}

const ThresholdMethod& defaultMethod() {
    return *allMethods().front();
}

const ThresholdMethod& methodOf(StudyMethod id) {
    return **std::ranges::find(allMethods(), id, &ThresholdMethod::id);
}

const ThresholdMethod& methodOf(Model model) {
    return methodOf(systemOf(model).method());
}

QString methodName(StudyMethod id) {
    return methodOf(id).name;
}

std::vector<Model> modelsByMethod(Model model) {
    std::vector<Model> models;
    for (const ThresholdMethod* method : allMethods())
        if (const std::optional<Model> treated = systemOf(model).modelFor(method->id))
            models.push_back(*treated);
    return models;
}

Model defaultModelOf(Model model) {
    return modelsByMethod(model).front();
}

QString fileStemOf(Model model) {
    const ThresholdMethod& method = methodOf(model);
    return systemOf(model).name() + (method.isDefault() ? QString() : u'-' + method.name);
}

std::optional<Grid> rangeAtTinySigma(double sigma, int points) {
    constexpr double tiny = 0.002;
    constexpr double narrowest = 1e-12; // Keeps the steps of the grid from underflowing.
    if (sigma <= 0 || sigma >= tiny)
        return {};
    return Grid{0, roundedUp(std::max(1.5 * sigma, narrowest), 2), points};
}

ParameterSpec sigmaParameter(double usual) {
    return {
        .name = sigmaName,
        .symbol = "σ",
        .label = Tr::tr("Decay of bonds with length, σ"),
        .help = Tr::tr(
            "Bonds or couplings fall as 1/r^(d+σ) in d dimensions; from 0 to 4 (default: 0.5; 0.75 for ising; 1 for plane)."),
        .tip = Tr::tr("Sites a distance r apart are coupled in proportion to 1/r^{1+σ}: the smaller σ, the "
                      "longer the range. The box takes 0 to 4, and fractions such as 1/3."),
        .range = {0, 4},
        .usual = usual,
        .sliderEnd = 1.25};
}

Span System::susceptibilitySpan(Size size) const {
    const qsizetype column = columnNames().indexOf(symbols().susceptibility);
    return column < 0 || method() != defaultMethod().id ? Span{{1, sites(size)}, 2 / sites(size)}
                                                        : columnSpan(static_cast<int>(column), size);
}

std::optional<ParameterSpec> System::parameter(const QString& name) const {
    const std::vector<ParameterSpec> declared = parameters();
    const auto found = std::ranges::find(declared, name, &ParameterSpec::name);
    return found != declared.end() ? std::optional(*found) : std::nullopt;
}

std::optional<std::size_t> largestShareColumn(Model model) {
    const qsizetype index = systemOf(model).columnNames().indexOf("largest_fraction");
    return index < 0 ? std::nullopt : std::optional<std::size_t>(index);
}

Boundary boundaryFor(Model model, Boundary wanted) {
    return methodOf(model).fixedBoundary.value_or(wanted == Boundary::Infinite ? Boundary::Open : wanted);
}

ScalingTraits traitsOf(const Parameters& parameters) {
    return systemOf(parameters.model).scalingFor(parameters);
}

double maxControlOf(const Parameters& parameters) {
    return systemOf(parameters.model).maxControlFor(parameters);
}

Grid searchRangeOf(const Parameters& parameters) {
    return systemOf(parameters.model).searchRangeFor(parameters);
}

bool isCertain(const Parameters& parameters, double control) {
    return systemOf(parameters.model).isCertainFor(parameters, control);
}

Symbols symbolsOf(const Parameters& parameters) {
    Symbols symbols = systemOf(parameters.model).symbols();
    if (const QString power = traitsOf(parameters).powerSymbol; !power.isEmpty())
        symbols.power = power;
    return symbols;
}

std::vector<ParameterSpec> allParameters() {
    std::vector<ParameterSpec> all;
    for (const System* system : crossingSystems())
        for (const ParameterSpec& spec : system->parameters())
            if (std::ranges::count(all, spec.name, &ParameterSpec::name) == 0)
                all.push_back(spec);
    return all;
}

std::vector<DeclaredValue> declaredValues(const Parameters& parameters) {
    std::vector<DeclaredValue> values;
    for (const ParameterSpec& spec : systemOf(parameters.model).parameters())
        if (const std::optional<double> value = valueOf(parameters, spec.name))
            values.push_back({spec, *value});
    return values;
}

OptionTexts optionTexts(const Parameters& parameters) {
    OptionTexts options{{"model", systemOf(parameters.model).name()}};
    if (const ThresholdMethod& method = methodOf(parameters.model); !method.isDefault())
        options.append({"method", method.name});
    for (const auto& [spec, value] : declaredValues(parameters))
        options.append({spec.name, realText(value)});
    options.append({"boundary", boundaryName(parameters.boundary)});
    if (parameters.sampling != Sampling::Plain)
        options.append({"sampling", samplingName(parameters.sampling)});
    if (!parameters.sizes.empty())
        options += OptionTexts{{"sizes", sizesText(parameters.sizes)}, {"grid", gridText(parameters.grid)}};
    return options;
}

Parameters defaultParameters(Model model) {
    const System& system = systemOf(model);
    Parameters parameters{model, 0, boundaryFor(model, Boundary::Open), system.defaultSizes(), {}};
    for (const ParameterSpec& spec : system.parameters())
        if (spec.usual)
            setValue(parameters, spec.name, *spec.usual);
    parameters.grid = searchRangeOf(parameters);
    return parameters;
}

std::unique_ptr<Geometry> System::geometry(const Parameters& parameters, Size size) const {
    return std::make_unique<ChainPairs>(size, parameters.boundary);
}

BondLaw System::bondLaw(const Parameters& parameters) const {
    return powerLaw(1 + parameters.sigma, "p = C / r^{1+σ}");
}

Wording System::wording(const Parameters& parameters) const {
    return {.control = Tr::tr("Chance that neighbours bond, %1"),
            .susceptibility = Tr::tr("Mean cluster size S, rescaled"),
            .ratio = Tr::tr("How much one cluster dominates, Q_G"),
            .threshold = Tr::tr("A giant cluster first appears at the threshold"),
            .below = Tr::tr("Clusters stay small, however large the system."),
            .near = Tr::tr("There are clusters of all sizes, and a giant one is just forming."),
            .above = Tr::tr("One giant cluster holds a fixed share of all sites."),
            .withoutThreshold = parameters.sigma == 0
                                    ? Tr::tr("Even rare bonds make a giant cluster in a long enough chain.")
                                    : Tr::tr("A long chain falls into pieces unless all neighbours bond.")};
}

bool System::hasPublishedPhaseDiagram() const {
    return !literature({model(), defaultSigma(), Boundary::Open, {}, {}}).table.empty();
}

} // namespace lrperc
