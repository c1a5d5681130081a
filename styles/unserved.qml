<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" alphaBand="-1" opacity="0.85">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" clip="0">
          <item value="0.000001" label="None" color="#ffffff" alpha="0"/>
          <item value="1" label="Under 1" color="#f3dcef" alpha="255"/>
          <item value="10" label="1 to 10" color="#dea2d8" alpha="255"/>
          <item value="100" label="10 to 100" color="#b75cb0" alpha="255"/>
          <item value="1000" label="100 to 1000" color="#81207b" alpha="255"/>
          <item value="inf" label="1000 or more" color="#3f073e" alpha="255"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
