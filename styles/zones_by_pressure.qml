<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Under 50 %" filter="&quot;nearest&quot; / &quot;demand&quot; &lt; 0.5"/>
      <rule key="rule1" symbol="1" label="50 to 75 %" filter="&quot;nearest&quot; / &quot;demand&quot; >= 0.5 AND &quot;nearest&quot; / &quot;demand&quot; &lt; 0.75"/>
      <rule key="rule2" symbol="2" label="75 to 95 %" filter="&quot;nearest&quot; / &quot;demand&quot; >= 0.75 AND &quot;nearest&quot; / &quot;demand&quot; &lt; 0.95"/>
      <rule key="rule3" symbol="3" label="95 to 105 %" filter="&quot;nearest&quot; / &quot;demand&quot; >= 0.95 AND &quot;nearest&quot; / &quot;demand&quot; &lt; 1.05"/>
      <rule key="rule4" symbol="4" label="105 to 133 %" filter="&quot;nearest&quot; / &quot;demand&quot; >= 1.05 AND &quot;nearest&quot; / &quot;demand&quot; &lt; 1.33"/>
      <rule key="rule5" symbol="5" label="133 to 200 %" filter="&quot;nearest&quot; / &quot;demand&quot; >= 1.33 AND &quot;nearest&quot; / &quot;demand&quot; &lt; 2"/>
      <rule key="rule6" symbol="6" label="200 % or more" filter="&quot;nearest&quot; / &quot;demand&quot; >= 2"/>
      <rule key="rule7" symbol="7" label="No value" filter="&quot;nearest&quot; / &quot;demand&quot; IS NULL"/>
      <rule key="rule8" symbol="8" label="Site" filter=""/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="33,102,172,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="96,157,201,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="168,206,226,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="247,247,247,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="242,186,164,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="219,112,96,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="178,24,43,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="7" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="189,189,189,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="8" type="fill" alpha="1" clip_to_extent="1">
        <layer class="GeometryGenerator" pass="1" enabled="1">
          <Option type="Map">
            <Option name="SymbolType" type="QString" value="Marker"/>
            <Option name="geometryModifier" type="QString" value="make_point(&quot;site_x&quot;, &quot;site_y&quot;)"/>
          </Option>
          <symbol name="@8@0" type="marker" alpha="1" clip_to_extent="1">
            <layer class="SimpleMarker" pass="0" enabled="1">
              <Option type="Map">
                <Option name="name" type="QString" value="circle"/>
                <Option name="color" type="QString" value="26,26,26,255"/>
                <Option name="outline_color" type="QString" value="255,255,255,255"/>
                <Option name="size" type="QString" value="1.96"/>
              </Option>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="type" type="QString" value="collection"/>
                  <Option name="properties" type="Map">
                    <Option name="size" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="type" type="int" value="3"/>
                      <Option name="expression" type="QString" value="min(2, sqrt(&quot;area_km2&quot;) * 1000000 / @map_scale / 4)"/>
                    </Option>
                  </Option>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="site_id" fontSize="9" fontSizeUnit="Point" fontWeight="50" textColor="26,26,26,255">
        <text-buffer bufferDraw="1" bufferSize="0.5" bufferSizeUnits="MM" bufferColor="255,255,255,255"/>
      </text-style>
      <placement placement="0" dist="1.2" distUnits="MM" geometryGeneratorEnabled="1"
          geometryGeneratorType="PointGeometry" geometryGenerator="make_point(&quot;site_x&quot;, &quot;site_y&quot;)"/>
      <rendering drawLabels="1" obstacle="0"/>
      <dd_properties>
        <Option type="Map">
          <Option name="type" type="QString" value="collection"/>
          <Option name="properties" type="Map">
            <Option name="Show" type="Map">
              <Option name="active" type="bool" value="true"/>
              <Option name="type" type="int" value="3"/>
              <Option name="expression" type="QString" value="sqrt(&quot;area_km2&quot;) * 1000000 / @map_scale > 20"/>
            </Option>
          </Option>
        </Option>
      </dd_properties>
    </settings>
  </labeling>
</qgis>
