#include "app/gui/shell/Glossary.h"

#include "app/gui/shell/Help.h"
#include "widgets/theme/Markup.h"

#include <QMap>
#include <QRegularExpression>

namespace lrperc {
namespace {

/// Returns the meaning of each symbol.
QMap<QString, QString> symbolMeanings() {
    QMap<QString, QString> meanings;
    for (const GlossaryEntry& entry : glossary())
        if (entry.isSymbol)
            for (const QString& symbol : entry.term.split(", "))
                meanings.insert(symbol, entry.meaning);
    return meanings;
}

} // namespace

std::vector<GlossaryEntry> glossary() {
    return {
        {"N, L",
         Help::tr("N is the number of sites in a chain, and L the number along one side of a square."), true},
        {"p",
         Help::tr(
             "A probability: that of a bond between two sites or, in site percolation, that a site is occupied."),
         true},
        {"r", Help::tr("The distance between two sites. Neighbours have r = 1."), true},
        {"C",
         Help::tr(
             "The factor in the probability of a bond, p = C/r^{1+σ}. The larger it is, the more bonds there are."),
         true},
        {"σ", Help::tr("The Greek letter sigma. The larger it is, the rarer long bonds are."), true},
        {Help::tr("cluster"),
         Help::tr("A group of sites that are linked by bonds, directly or by way of other sites.")},
        {"s", Help::tr("The size of a cluster, which is the number of its sites."), true},
        {"C_c, p_c, K_c",
         Help::tr("The threshold: the value at which a giant cluster first appears in an endless system."),
         true},
        {"Σ", Help::tr("A sum over all clusters. For clusters of 3 and 2 sites, Σs^2 = 9 + 4."), true},
        {"S", Help::tr("The mean size of the cluster that a randomly chosen site belongs to, S = Σs^2/N."),
         true},
        {"Q_G",
         Help::tr(
             "The average of Σs^4/(Σs^2)^2. It is near 0 among many similar clusters, and 1 when one dominates."),
         true},
        {"η, δη",
         Help::tr(
             "At the threshold S grows as N^{2−η}. The gap between η and its predicted value 2 − σ is δη."),
         true},
        {"d", Help::tr("The dimension: 1 for a chain, and 2 for a plane."), true},
        {"K", Help::tr("The strength with which the spins of the Ising chain align."), true},
        {"χ, B",
         Help::tr(
             "For spins, the susceptibility χ takes the place of S, and the Binder ratio B that of Q_G."),
         true},
        {"ε", Help::tr("A measure of how far σ lies above 1/3, where mean field ends."), true},
        {Help::tr("realization"),
         Help::tr("One random outcome of all bonds. The seed fixes which ones are drawn.")},
        {Help::tr("giant cluster"),
         Help::tr("A cluster whose share of all sites stays above zero however large N grows.")},
        {Help::tr("spanning cluster"),
         Help::tr("A cluster that reaches from one edge of a lattice to the opposite one.")},
        {"n_s, τ",
         Help::tr("n_s is the number of clusters of size s per site. At the threshold it falls as s^{−τ}."),
         true},
        {Help::tr("outbreak"),
         Help::tr(
             "An epidemic in which each case infects, one generation later, all sites that it has a bond to.")},
        {"G(r)", Help::tr("The connectivity: the chance that two sites r apart are in one cluster."), true},
        {"D(r)",
         Help::tr("The mean number of bonds on the shortest path between two connected sites r apart."),
         true},
        {"d_f",
         Help::tr(
             "The fractal dimension. At the threshold the sites of the largest cluster grow as this power of the size."),
         true},
        {"β, γ",
         Help::tr(
             "Near the threshold the giant cluster's share grows as (C − C_c)^β, and S as |C − C_c|^{−γ}."),
         true},
        {Help::tr("hyperscaling"),
         Help::tr(
             "The relations between the exponents that contain the dimension d, such as τ = 1 + d/d_f. They fail in mean field.")},
        {Help::tr("susceptibility"), Help::tr("The name of S, and of χ for spins.")},
        {Help::tr("window, grid"),
         Help::tr("The range of C that is measured, and the evenly spaced values within it.")},
        {Help::tr("drift"),
         Help::tr(
             "The slow approach of the crossings to the threshold as the sizes grow. More realizations do not reduce it.")},
        {"n", Help::tr("The number of sites that a growing cluster has reached."), true},
        {Help::tr("cut-off n"),
         Help::tr(
             "In growth, a size at which the clusters that have come so far are counted. The largest one stops them.")},
        {"P", Help::tr("The share of grown clusters that reach at least n sites."), true},
        {"θ", Help::tr("At the threshold P falls as n^{−θ}, with θ = (1 − σ)/(1 + σ), but at most 1/2."),
         true},
        {"p_1",
         Help::tr(
             "The chance that neighbours bond, if they have one of their own. C then sets only the longer bonds."),
         true},
        {"ν", Help::tr("The exponent of the transition's width, which shrinks as N^{−1/ν}."), true},
        {Help::tr("mismatch"), Help::tr("The typical relative gap between the curves of a collapse.")},
        {"χ²/dof",
         Help::tr(
             "The squared misses of a fit, in units of the errors, per degree of freedom. A good fit has about 1 or less. It is unrelated to the χ of spins.")},
        {"ζ", Help::tr("Riemann's zeta function: ζ(1+σ) is the sum of 1/r^{1+σ} over r = 1, 2, 3, …"), true},
        {Help::tr("Schulman's bound"),
         Help::tr(
             "C_c ≥ 1/(2ζ(1+σ)). Below it a site has less than one bond on average, so every cluster stays finite.")},
        {Help::tr("mean field"),
         Help::tr(
             "The theory that ignores loops, as if each cluster were a tree. Its exponents, such as 1/ν = σ, hold for σ < 1/3.")},
        {Help::tr("ε-expansion"),
         Help::tr(
             "A series for 1/ν in powers of ε, which measures how far σ lies above 1/3. It holds only while ε is small.")},
        {"ν_{SR}",
         Help::tr(
             "The exponent ν of short-range percolation, where only neighbours are joined. It depends on the dimension of the lattice."),
         true},
        {Help::tr("effective dimension"),
         Help::tr(
             "The chain resembles a short-range lattice in 2/σ dimensions, which gives the approximation 1/ν = σ/(2ν_{SR}).")},
        {Help::tr("near σ = 1"),
         Help::tr("An expansion from the other end, in which 1/ν vanishes as the square root of 1 − σ.")},
        {Help::tr("autocorrelation time"),
         Help::tr("The number of sweeps over which the spins remember their state.")},
        {Help::tr("skip sampling"),
         Help::tr(
             "Drawing how many pairs to pass over before the next bond, in place of a coin toss for each pair.")},
    };
}

QString withSymbolLinks(const QString& text) {
    // The first choice passes over a script. A Latin letter is a symbol only if it is no part of a word.
    // The letters are listed, because Unicode 16 counts the dot of S·N as both Latin and Greek.
    static const QRegularExpression candidate(
        R"([_^](?:\{[^}]*\}|\([^)]*\)|.)|)"
        R"(((?:δη|[Α-ω]|(?<![A-Za-zÀ-ÖØ-öø-ſ'’])[A-Za-z](?![A-Za-zÀ-ÖØ-öø-ſ'’])(?:\(r\))?)(?:_\{\w+\}|_\w)?))");
    const QMap<QString, QString> meanings = symbolMeanings();
    QString html;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : candidate.globalMatch(text)) {
        const QString symbol = match.captured(1);
        if (!meanings.contains(symbol))
            continue;
        html +=
            markup::toHtml(text.sliced(done, match.capturedStart() - done)) +
            QString("<a href='%1' style='text-decoration: none'>%2</a>").arg(symbol, markup::toHtml(symbol));
        done = match.capturedEnd();
    }
    return html + markup::toHtml(text.sliced(done));
}

QString meaningOf(const QString& symbol) {
    return symbolMeanings().value(symbol);
}

} // namespace lrperc
