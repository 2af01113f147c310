package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What the built update site tells p2 about Hindsight's bundles, features and product. */
class UpdateSiteTest {
    private static List<Element> units;

    @BeforeAll
    static void readSite() throws Exception {
        try (ZipFile jar =
                new ZipFile(Shell.inCheckout("releng/org.hindsight.product/target/repository/content.jar"))) {
            Element site = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(jar.getInputStream(jar.getEntry("content.xml")))
                    .getDocumentElement();
            units = within(site, "unit").stream()
                    .filter(unit -> unit.getAttribute("id").startsWith("org.hindsight."))
                    .filter(unit -> !within(unit, "update").isEmpty())
                    .toList();
        }
        assertTrue(units.stream()
                .map(unit -> unit.getAttribute("id"))
                .toList()
                .containsAll(List.of(
                        "org.hindsight.engine", "org.hindsight.ui.feature.feature.group", "org.hindsight.product")));
    }

    @Test
    void eachPartIsAnUpdateOfEveryEarlierRelease() throws IOException {
        String present = Releases.present();
        for (String earlier : Releases.EARLIER) {
            assertTrue(Arrays.compare(numbers(earlier), numbers(present)) < 0, earlier);
        }
        for (Element unit : units) {
            String id = unit.getAttribute("id");
            Element update = within(unit, "update").get(0);
            assertEquals(present, unit.getAttribute("version"), id);
            assertEquals(id, update.getAttribute("id"));
            assertTrue(List.of("0.0.0", "[0.0.0," + present + ")").contains(update.getAttribute("range")), id);
        }
    }

    /** Bundles use each other's internal packages, so an update must not leave one of them behind. */
    @Test
    void noPartAcceptsABundleOfAnEarlierRelease() throws IOException {
        for (Element unit : units) {
            for (Element need : within(unit, "required")) {
                if (need.getAttribute("namespace").equals("osgi.bundle")
                        && need.getAttribute("name").startsWith("org.hindsight.")) {
                    assertEquals(Releases.present(), need.getAttribute("range"), unit.getAttribute("id"));
                }
            }
        }
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }

    private static List<Element> within(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(position -> (Element) found.item(position))
                .toList();
    }
}
