#include "tests/widgets/PlotFixture.h"

#include <QApplication>
#include <QTest>
#include <QWheelEvent>
#include <cmath>

namespace lrperc::test {

Curves crossingCurves(Model model, double critical) {
    Curves curves{defaultParameters(model), 7, {}};
    Parameters& parameters = curves.parameters;
    parameters.sizes = {1000, 4000, 16000};
    parameters.grid = {0.8 * critical, 1.2 * critical, 41};
    const double power = systemOf(model).scaling(parameters.sigma).power;
    for (const Size size : parameters.sizes) {
        SizeCurves& curve = curves.sizes.emplace_back();
        curve.size = size;
        curve.realizations = 100;
        for (int i = 0; i < parameters.grid.points; ++i) {
            const double x = (parameters.grid.at(i) / critical - 1) * std::cbrt(size);
            curve.susceptibility.value.push_back(2 * std::exp(x) * std::pow(size, -power));
            curve.susceptibility.error.push_back(0.04 * curve.susceptibility.value.back());
            curve.ratio.value.push_back(0.5 + 0.4 * std::tanh(x));
            curve.ratio.error.push_back(0.01);
        }
    }
    return curves;
}

Estimates crossingEstimates(Model model, double critical) {
    Estimates estimates;
    estimates.status = Status::Found;
    estimates.power = systemOf(model).scaling(defaultParameters(model).sigma).power;
    estimates.critical = {critical, 0.0003};
    estimates.inverseNu = {1.0 / 3, 0.004};
    estimates.deltaEta = {0.002, 0.009};
    estimates.eta = {1.502, 0.009};
    for (const Size size : {1000U, 4000U})
        estimates.crossings.push_back({Observable::Susceptibility, size, 4 * size, {critical, 0.0002}, 2});
    estimates.crossings.push_back({Observable::Ratio, 4000, 16000, {critical, 0.0005}, 0.5});
    return estimates;
}

void showPanel(QWidget& panel, const QSize& size) {
    panel.resize(size);
    panel.show();
    QVERIFY(QTest::qWaitForWindowExposed(&panel));
}

QPoint pixelOf(PlotView& view, double x, double y) {
    return view.plotLayout().frame.pixelOf({x, y}).toPoint();
}

void hoverMouse(QWidget& widget, const QPoint& at) {
    QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::NoButton, {});
    QApplication::sendEvent(&widget, &move);
}

void dragMouse(QWidget& widget, const QPoint& from, const QPoint& to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    QTest::mouseMove(&widget, (from + to) / 2);
    QTest::mouseMove(&widget, to);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

void turnWheel(QWidget& widget, const QPoint& at, int notches) {
    QWheelEvent wheel(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, {}, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&widget, &wheel);
}

int countPixels(const QImage& image, const QColor& color) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            const int distance = std::abs(qRed(pixel) - color.red()) +
                                 std::abs(qGreen(pixel) - color.green()) +
                                 std::abs(qBlue(pixel) - color.blue());
            count += distance < 30 ? 1 : 0;
        }
    return count;
}

QStringList traceNames(const Plot& plot) {
    QStringList names;
    for (const Trace& trace : plot.traces)
        names.append(trace.name);
    return names;
}

} // namespace lrperc::test
