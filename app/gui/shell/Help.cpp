#include "app/gui/shell/Help.h"

#include "app/platform/WebPage.h"
#include "engine/text/Format.h"
#include "widgets/theme/Markup.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QMenuBar>
#include <QScreen>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace lrperc {
namespace {

QString heading(const QString& text) {
    return "<h3>" + markup::toHtml(text) + "</h3>";
}

QString paragraph(const QString& text) {
    return "<p>" + markup::toHtml(text) + "</p>";
}

QString formulas(const QStringList& texts) {
    QString cells;
    for (const QString& text : texts)
        cells += "<td style='padding:0 16px'><big>" + markup::toHtml(text) + "</big></td>";
    return "<table align=center cellspacing=0 style='margin:4px'><tr>" + cells + "</tr></table>";
}

QString keyRow(const QString& keys, const QString& meaning) {
    return QString("<tr><td width=40%><b>%1</b></td><td>%2</td></tr>")
        .arg(keys.toHtmlEscaped(), meaning.toHtmlEscaped());
}

QString titledTable(const QString& title, const QString& rows) {
    return rows.isEmpty() ? QString()
                          : heading(title) + "<table width=100% cellpadding=2>" + rows + "</table>";
}

QString keyRows(const QMenu& menu) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts())
            keys.append(key.toString(QKeySequence::NativeText));
        if (!keys.isEmpty() && action->isVisible())
            rows += keyRow(keys.join(", "), action->iconText());
    }
    return rows;
}

/// Returns a table of the words and symbols on screen, in the order in which a learner meets them.
QString glossary() {
    const std::vector<std::pair<QString, QString>> entries{
        {Help::tr("realization"),
         Help::tr("One random outcome of all bonds. The seed fixes which ones are drawn.")},
        {Help::tr("giant cluster"),
         Help::tr("A cluster whose share of all sites stays above zero however large N grows.")},
        {Help::tr("spanning cluster"),
         Help::tr("A cluster that reaches from one edge of a lattice to the opposite one.")},
        {"n_s, τ",
         Help::tr("n_s is the number of clusters of size s per site. At the threshold it falls as s^{−τ}.")},
        {Help::tr("outbreak"),
         Help::tr(
             "An epidemic in which each case infects, one generation later, all sites that it has a bond to.")},
        {"G(r)", Help::tr("The connectivity: the chance that two sites r apart are in one cluster.")},
        {"D(r)",
         Help::tr("The mean number of bonds on the shortest path between two connected sites r apart.")},
        {"d_f",
         Help::tr(
             "The fractal dimension. At the threshold the sites of the largest cluster grow as this power of the size.")},
        {"β, γ",
         Help::tr(
             "Near the threshold the giant cluster's share grows as (C − C_c)^β, and S as |C − C_c|^{−γ}.")},
        {Help::tr("hyperscaling"),
         Help::tr(
             "The relations between the exponents that contain the dimension d, such as τ = 1 + d/d_f. They fail in mean field.")},
        {Help::tr("susceptibility"), Help::tr("The name of S, and of χ for spins.")},
        {Help::tr("window, grid"),
         Help::tr("The range of C that is measured, and the evenly spaced values within it.")},
        {Help::tr("drift"),
         Help::tr(
             "The slow approach of the crossings to the threshold as the sizes grow. More realizations do not reduce it.")},
        {Help::tr("cut-off n"),
         Help::tr(
             "In growth, a size at which the clusters that have come so far are counted. The largest one stops them.")},
        {"P", Help::tr("The share of grown clusters that reach at least n sites.")},
        {"θ", Help::tr("At the threshold P falls as n^{−θ}, with θ = (1 − σ)/(1 + σ), but at most 1/2.")},
        {"p_1",
         Help::tr(
             "The chance that neighbours bond, if they have one of their own. C then sets only the longer bonds.")},
        {"ν", Help::tr("The exponent of the transition's width, which shrinks as N^{−1/ν}.")},
        {Help::tr("mismatch"), Help::tr("The typical relative gap between the curves of a collapse.")},
        {"χ²/dof",
         Help::tr(
             "The squared misses of a fit, in units of the errors, per degree of freedom. A good fit has about 1 or less. It is unrelated to the χ of spins.")},
        {"ζ", Help::tr("Riemann's zeta function: ζ(1+σ) is the sum of 1/r^{1+σ} over r = 1, 2, 3, …")},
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
             "The exponent ν of short-range percolation, where only neighbours are joined. It depends on the dimension of the lattice.")},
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
    QString rows;
    for (const auto& [term, meaning] : entries)
        rows += QString("<tr><td width=28%><b>%1</b></td><td>%2</td></tr>")
                    .arg(markup::toHtml(term), markup::toHtml(markup::keepFormulasWhole(meaning)));
    return titledTable(Help::tr("Glossary"), rows);
}

/// Returns a paragraph on the notices and the source archive, where those lie beside the page or the program.
QString companionFiles() {
    const QString notices = "notices.txt";
    const QString source = "lrperc-source.tar.gz";
    const QDir folder(QCoreApplication::applicationDirPath());
    if (!webPage::exists() && !folder.exists(notices))
        return {};
    const auto anchor = [&folder](const QString& name) {
        const QUrl url = webPage::exists() ? QUrl(webPage::address()).resolved(QUrl(name))
                                           : QUrl::fromLocalFile(folder.filePath(name));
        return QString("<a href=\"%1\">%2</a>").arg(url.toString(QUrl::FullyEncoded).toHtmlEscaped(), name);
    };
    return paragraph(
               webPage::exists()
                   ? Help::tr(
                         "The libraries' notices are in %1, and the source is in %2. Both lie beside this page.")
                   : Help::tr(
                         "The libraries' notices are in %1, and the source is in %2. Both lie beside this program."))
        .arg(anchor(notices), anchor(source));
}

void showPage(QWidget& window, const QString& name, const QString& title, const QString& html, int lines) {
    delete window.findChild<QDialog*>(name);
    auto* dialog = new QDialog(&window);
    dialog->setObjectName(name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* text = new QTextBrowser;
    text->setAccessibleName(title);
    text->setOpenExternalLinks(true);
    text->document()->setDocumentMargin(14);
    text->setHtml(html);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    const int line = dialog->fontMetrics().height();
    dialog->resize(QSize(42 * line, lines * line).boundedTo(0.9 * window.screen()->availableSize()));
    dialog->show();
}

} // namespace

void Help::showDefinitions(QWidget& window) {
    const QStringList parts{
        heading(tr("The percolation chain")),
        paragraph(tr("N sites lie on a line or a ring. Each pair, a distance r apart, is joined by a bond "
                     "independently of all others, with probability")),
        formulas({"p(r) = C / r^{1+σ}"}),
        paragraph(
            tr("Sites linked by bonds form a cluster. For 0 < σ < 1, a cluster that holds a finite share of "
               "all sites appears once C passes the threshold C_c.")),
        heading(tr("What is measured")),
        paragraph(
            tr("The sums run over the sizes s of all clusters, and ⟨ ⟩ is the average over realizations.")),
        formulas({"S = ⟨Σ s^2⟩ / N", "Q_G = ⟨Σ s^4 / (Σ s^2)^2⟩"}),
        paragraph(
            tr("S is the mean size of the cluster that a site belongs to. Q_G is near 0 when many small "
               "clusters compete, and near 1 when one dominates.")),
        heading(tr("Crossings and exponents")),
        paragraph(tr("Near the threshold, size enters through one variable only:")),
        formulas({"S·N^{−σ} = f(x)", "Q_G = g(x)", "x = (C − C_c)·N^{1/ν}"}),
        paragraph(
            tr("So the curves of all sizes cross at C_c, and collapse onto one when drawn against x. Their "
               "slopes there give 1/ν. In general S grows as N^{2−η} at the threshold, and δη measures how "
               "far η lies from 2 − σ. The paper also prints S·N^σ, but only S·N^{−σ} crosses.")),
        heading(tr("Errors")),
        paragraph(
            tr("%1 means %2 ± %3, one standard error. Errors come from leaving out one share of the "
               "realizations at a time (the jackknife). That of the threshold also covers the drift of the "
               "crossings with size.")
                .arg(formatEstimate({0.1234, 0.0005}), formatNumber(0.1234),
                     displayLocale().toString(0.0005, 'f', 4))),
        heading(tr("The Ising chain")),
        paragraph(
            tr("Spins s_i = ±1 have the weight below, and m is their mean. A Swendsen-Wang sweep draws "
               "candidate bonds, keeps those between equal spins and flips each cluster at random. χ·N^{−σ} "
               "and the Binder ratio B cross at K_c.")),
        formulas({"exp(K Σ_{i<j} s_i s_j / r^{1+σ})", "χ = N⟨m^2⟩", "B = ⟨m^2⟩^2 / ⟨m^4⟩"}),
        heading(tr("The square lattice")),
        paragraph(
            tr("Each bond between neighbours of an L × L lattice is open with probability p. Q_G and "
               "S·L^{−43/24} cross at p_c. The exact p_c = 1/2 and 1/ν = 3/4 make it a test of the method.")),
        paragraph(tr(
            "In site percolation each site is occupied with probability p, and occupied neighbours are connected. The threshold is higher, near 0.593, and the exponents are the same.")),
        heading(tr("The plane")),
        paragraph(tr(
            "Each pair of L × L sites is bonded with the probability below, where r is their straight-line distance. The dimension d is 2, where that of the chain is 1. S·L^{−σ} crosses at C_c. From σ = 1.5 on that power is in dispute, so C_c comes from Q_G.")),
        formulas({"p(r) = C / r^{2+σ}"}),
        glossary(),
    };
    showPage(window, "definitionsPage", tr("Definitions and formulas"), parts.join(QString()), 42);
}

void Help::showShortcuts(QWidget& window, const QMenuBar& menus) {
    QString html;
    if (webPage::exists())
        html = paragraph(tr(
            "The browser keeps many shortcuts for itself, so some commands have a plain key here. Those work unless you are typing in a box."));
    for (const QAction* entry : menus.actions())
        html += titledTable(entry->iconText(), keyRows(*entry->menu()));
    html += titledTable(tr("Anywhere"),
                        keyRow(tr("Space"), tr("Run or pause")) +
                            keyRow(tr("Esc"), tr("Restore the panels, then leave the presentation")) +
                            keyRow(tr("Tab"), tr("Go to the next control")));
    html += titledTable(tr("Plots and picture"),
                        keyRow(tr("Wheel, + and −"), tr("Zoom")) +
                            keyRow(tr("Drag"), tr("Pan, or move the line")) +
                            keyRow(tr("Double click, Home"), tr("Show everything again")) +
                            keyRow(tr("Arrow keys"), tr("Move the line, or walk from site to site")) +
                            keyRow(tr("Click or Enter on a site"), tr("Start an outbreak there")) +
                            keyRow(tr("Click in the legend"), tr("Leave a size out of the analysis")));
    showPage(window, "shortcutsPage", tr("Keyboard and mouse"), html, 42);
}

void Help::showAbout(QWidget& window) {
    const QString citation =
        "<p>G. Gori, M. Michelangeli, N. Defenu, A. Trombettoni, <i>One-dimensional long-range percolation: a numerical study</i>, <a href='https://arxiv.org/abs/1610.00200'>arXiv:1610.00200</a>.</p>";
    const QStringList parts{
        QString("<h2>lrperc %1</h2>").arg(LRPERC_VERSION),
        paragraph(
            tr("An explorer for one-dimensional long-range percolation. The model and the method are those "
               "of this paper; please cite it when you use the results:")),
        citation,
        paragraph(tr(
            "It is built with Qt, QCustomPlot, GSL, Random123 and Highway, and on Linux also with Qt Charts. "
            "Some of these are under the GNU GPL, version 3, which therefore covers this binary.")),
        companionFiles(),
        paragraph(tr("The German, Spanish and Italian texts are model-translated.")),
    };
    showPage(window, "aboutPage", tr("About lrperc"), parts.join(QString()), 22);
}

} // namespace lrperc
