#include "tests/support/Suite.h"
#include "widgets/plot/Plot.h"

#include <QTest>
#include <array>
#include <cmath>

using namespace lrperc;

/// A colour means one thing, and the same thing in both themes.
class ColourRolesTest : public QObject {
    Q_OBJECT

    struct Role {
        QString name;
        Ink ink;
    };

    static std::vector<Role> roles() {
        std::vector<Role> all{{"the control", {Ink::Accent}},  {"estimates", {Ink::Measured}},
                              {"the ratio", {Ink::FromRatio}}, {"known values", {Ink::Known}},
                              {"theory", {Ink::Theory}},       {"the prediction", {Ink::Prediction}},
                              {"below", {Ink::Below}},         {"above", {Ink::Above}}};
        for (int pin = 1; pin <= Style::pinColors; ++pin)
            all.push_back({QString("pin %1").arg(pin), {.pin = pin}});
        constexpr int sizes = 13;
        for (int index = 0; index < sizes; ++index)
            all.push_back({QString("size %1").arg(index), {Ink::BySize, index, sizes}});
        return all;
    }

    /// Returns a colour in CIELAB, where a distance of 2 is just visible.
    static std::array<double, 3> labOf(const QColor& color) {
        const auto linear = [](double part) {
            return part > 0.04045 ? std::pow((part + 0.055) / 1.055, 2.4) : part / 12.92;
        };
        const auto root = [](double part) {
            return part > 0.008856 ? std::cbrt(part) : 7.787 * part + 16.0 / 116;
        };
        const double red = linear(color.redF());
        const double green = linear(color.greenF());
        const double blue = linear(color.blueF());
        const double x = root((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
        const double y = root(0.2126 * red + 0.7152 * green + 0.0722 * blue);
        const double z = root((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
        return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
    }

    static double distanceOf(const QColor& one, const QColor& other) {
        const auto [l1, a1, b1] = labOf(one);
        const auto [l2, a2, b2] = labOf(other);
        return std::hypot(l1 - l2, a1 - a2, b1 - b2);
    }

private slots:
    void eachRoleKeepsItsHueInTheDark() {
        for (const auto& [name, ink] : roles()) {
            const QColor light = colorOf(ink, {false, {}, 1});
            const QColor dark = colorOf(ink, {true, {}, 1});
            const auto isGrey = [](const QColor& color) {
                return std::hypot(labOf(color)[1], labOf(color)[2]) < 9;
            };
            QVERIFY2(isGrey(light) == isGrey(dark), qPrintable(name));
            QVERIFY2(isGrey(light) || std::abs(std::remainder(light.hue() - dark.hue(), 360)) <= 15,
                     qPrintable(name));
        }
    }

    void noTwoRolesLookAlike() {
        QStringList alike;
        const std::vector<Role> all = roles();
        for (const bool dark : {false, true})
            for (std::size_t one = 0; one < all.size(); ++one) {
                const Style style{dark, {}, 1};
                const QColor color = colorOf(all[one].ink, style);
                QVERIFY2(std::abs(labOf(color)[0] - labOf(style.background())[0]) > 30,
                         qPrintable(all[one].name));
                // The sizes stand last, and are one scale.
                for (std::size_t other = one + 1; all[one].ink.kind != Ink::BySize && other < all.size();
                     ++other)
                    if (distanceOf(color, colorOf(all[other].ink, style)) < 20)
                        alike << all[one].name + " and " + all[other].name + (dark ? " in the dark" : "");
            }
        QVERIFY2(alike.isEmpty(), qPrintable(alike.join("; ")));
    }
};

LRPERC_TEST_SUITE(ColourRolesTest)
#include "ColourRolesTest.moc"
