package org.shadownav.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.base.file.Xml;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.settings.SettingGroup;

class JobPackageTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void everyFileThatIsReadTravelsAndAMosaicFindsItsTilesThere() throws IOException {
    Path absolute = write("other/a & b.img", "heights");
    for (String name :
        List.of(
            "tiles/a.tif",
            "tiles/a.tif.aux.xml",
            "tiles/A.TIF.msk",
            "tiles/a.tfw",
            "tiles/unrelated.tif")) {
      write(name, name);
    }
    write(
        "other/a & b.xml",
        "<Product_Observational><file_name>second.dat</file_name></Product_Observational>");
    write("other/second.dat", "more");
    Path mosaic =
        write(
            "site/all.vrt",
            "<VRTDataset><SourceFilename"
                + " relativeToVRT='1'>../tiles/a.tif</SourceFilename><SourceFilename"
                + " relativeToVRT='0'>"
                + Xml.escape(absolute.toString())
                + "</SourceFilename></VRTDataset>");
    Path parcel = folder.resolve("parcel");
    Path copy = new JobPackage(parcel).copyWithCompanions(mosaic, new HashMap<>());
    assertThat(Site.of(copy.toString()).files())
        .allMatch(file -> file.startsWith(parcel))
        .extracting(file -> file.getFileName().toString())
        .containsExactlyInAnyOrder(
            "all.vrt",
            "a.tif",
            "a.tif.aux.xml",
            "A.TIF.msk",
            "a.tfw",
            "a & b.img",
            "a & b.xml",
            "second.dat");
  }

  @Test
  void aModelIsFoundFromTheMissionsFolderAndTravelsWithItsWeights() throws IOException {
    Path model = write("plan/models/net.onnx", "\n\blocation\u0012\u000bweights.bin");
    write("plan/models/weights.bin", "weights");
    MissionFile format = new MissionFile(SettingGroup.CORE);
    Mission mission =
        format.read(
            write(
                "plan/mission.json",
                """
                {"format": "shadownav-mission", "version": 1, "site": {"dem": "synthetic:south-pole"},
                 "settings": {"detector.hed": {"model": "models/net.onnx"}}}
                """));
    assertThat(mission.settings().get("detector.hed"))
        .containsEntry("model", model.toRealPath().toString());
    assertThat(format.text(mission, folder.resolve("elsewhere.json")))
        .contains("\"plan/models/net.onnx\"");
    assertThat(
            new JobPackage(folder.resolve("parcel"))
                .copyWithCompanions(model, new HashMap<>())
                .resolveSibling("weights.bin"))
        .hasContent("weights");
  }
}
