<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Under 3" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) &lt; 3"/>
      <rule key="rule1" symbol="1" label="3 to 10" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) >= 3 AND to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) &lt; 10"/>
      <rule key="rule2" symbol="2" label="10 to 30" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) >= 10 AND to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) &lt; 30"/>
      <rule key="rule3" symbol="3" label="30 to 100" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) >= 30 AND to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) &lt; 100"/>
      <rule key="rule4" symbol="4" label="100 to 300" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) >= 100 AND to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) &lt; 300"/>
      <rule key="rule5" symbol="5" label="300 to 1000" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) >= 300 AND to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) &lt; 1000"/>
      <rule key="rule6" symbol="6" label="1000 to 3000" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) >= 1000 AND to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) &lt; 3000"/>
      <rule key="rule7" symbol="7" label="3000 or more" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) >= 3000"/>
      <rule key="rule8" symbol="8" label="No value" filter="to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity'))) IS NULL"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="255,255,204,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="1.40"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="201,234,190,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="1.96"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="142,210,181,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="2.52"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="67,176,186,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="3.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="30,140,182,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="3.64"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="33,103,171,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="4.20"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="23,66,134,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="4.76"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="7" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="8,29,88,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="5.32"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="8" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="189,189,189,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="1.40"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
