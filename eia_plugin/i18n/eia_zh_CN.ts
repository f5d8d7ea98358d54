<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>eia</name>
    <message>
      <source> A site indoors cannot stand for a target.</source>
      <translation>室内测点不能代表保护目标。</translation>
    </message>
    <message>
      <source> Heritage buildings are not among these.</source>
      <translation>文物建筑未计入其中。</translation>
    </message>
    <message>
      <source> No existing level is given, so the rise is not known, and could raise the grade.</source>
      <translation>未给出现状值，噪声级增量未知，评价等级可能因此提高。</translation>
    </message>
    <message>
      <source> See {table}.</source>
      <translation>详见{table}。</translation>
    </message>
    <message>
      <source> That affects {day} households by day and {night} by night.</source>
      <translation>昼间超标 {day} 户，夜间超标 {night} 户。</translation>
    </message>
    <message>
      <source> That affects {households} households.</source>
      <translation>超标影响 {households} 户。</translation>
    </message>
    <message>
      <source> The greatest rise at any point is {rise} dB(A), at {name}.</source>
      <translation>各预测点噪声级最大增量为 {rise} dB(A)（{name}）。</translation>
    </message>
    <message>
      <source> These classes are those of the points; the table lists whole buildings, in the class of their fronts.</source>
      <translation>此处按预测点所在功能区统计；表中按整栋建筑临路一侧所在功能区统计。</translation>
    </message>
    <message>
      <source> They enter the increment, since only the existing level is corrected.</source>
      <translation>由于只修正现状值，残差计入了增量。</translation>
    </message>
    <message>
      <source> They have {households} households.</source>
      <translation>共 {households} 户。</translation>
    </message>
    <message>
      <source> Those over 3 dB(A) call for a check of today's traffic and of the site.</source>
      <translation>残差超过 3 dB(A) 的点位，应核对现状交通量和测点位置。</translation>
    </message>
    <message>
      <source> or </source>
      <translation>或</translation>
    </message>
    <message>
      <source>%</source>
      <translation>%</translation>
    </message>
    <message>
      <source>* It has no households: each {area:g} m² of floor counts as one.</source>
      <translation>* 该目标无住户，按每 {area:g} m² 建筑面积折合 1 户计。</translation>
    </message>
    <message>
      <source>* No reading of the day, or of the night, is known to last as long as GB 3096 asks: 20 minutes beside a road, an hour beside a railway, 10 minutes elsewhere.</source>
      <translation>* 昼间或夜间没有可确认达到 GB 3096 规定时长的监测：道路两侧 20 min，铁路两侧 1 h，其他区域 10 min。</translation>
    </message>
    <message>
      <source>, </source>
      <translation>、</translation>
    </message>
    <message>
      <source>, as V/C reaches {load}</source>
      <translation>（V/C 达 {load}）</translation>
    </message>
    <message>
      <source>. </source>
      <translation>。</translation>
    </message>
    <message>
      <source>0 Assessment</source>
      <translation>0 评价项目</translation>
    </message>
    <message>
      <source>0 is no other track; from the geometry, if not given</source>
      <translation>0 表示无相邻线路；未给出时按几何图形量取</translation>
    </message>
    <message>
      <source>0 is open ground; -6 is a masonry building of five or six storeys.</source>
      <translation>室外地面取 0；五六层砖混建筑取 -6。</translation>
    </message>
    <message>
      <source>0 is straight; from the geometry, if not given</source>
      <translation>0 表示直线；未给出时按几何图形量取</translation>
    </message>
    <message>
      <source>0 uses every core, up to 8.</source>
      <translation>0 表示使用全部 CPU 核心，最多 8 个。</translation>
    </message>
    <message>
      <source>0.1 if not given</source>
      <translation>未填时取 0.1</translation>
    </message>
    <message>
      <source>0.5 or more is soft</source>
      <translation>不小于 0.5 为疏松地面</translation>
    </message>
    <message>
      <source>1 Prepare</source>
      <translation>1 数据准备</translation>
    </message>
    <message>
      <source>1 with no other sensitive building between it and the project, 2 behind one, else 3</source>
      <translation>与本项目之间没有其他敏感建筑的为第 1 排，隔一栋的为第 2 排，其余为 3</translation>
    </message>
    <message>
      <source>1, 3, 5, every fifth, the top and the worst</source>
      <translation>1、3、5 层，以上每 5 层，以及顶层和最不利楼层</translation>
    </message>
    <message>
      <source>10 lg if any road, period or year has 300 vehicles an hour, else 15 lg</source>
      <translation>任一道路、时段或预测年达到 300 辆/h 时按 10 lg，否则按 15 lg</translation>
    </message>
    <message>
      <source>10 lg in each period in which a road has 300 vehicles an hour, else 15 lg</source>
      <translation>各道路在达到 300 辆/h 的时段按 10 lg，否则按 15 lg</translation>
    </message>
    <message>
      <source>10 lg n</source>
      <translation>10 lg n</translation>
    </message>
    <message>
      <source>10 lg teq</source>
      <translation>10 lg teq</translation>
    </message>
    <message>
      <source>10 lg Σ N/V</source>
      <translation>10 lg Σ N/V</translation>
    </message>
    <message>
      <source>10 lg Σ wi·10^(0.1 ΔLi); wi is a class's share of the energy; {what}</source>
      <translation>10 lg Σ wi·10^(0.1 ΔLi)；wi 为各车型的声能占比；{what}</translation>
    </message>
    <message>
      <source>10 lg(7.5/r)</source>
      <translation>10 lg(7.5/r)</translation>
    </message>
    <message>
      <source>10 lg(n/T), with T in seconds</source>
      <translation>10 lg(n/T)，T 以秒计</translation>
    </message>
    <message>
      <source>10 lg(t/T)</source>
      <translation>10 lg(t/T)</translation>
    </message>
    <message>
      <source>10 lg(θ/π)</source>
      <translation>10 lg(θ/π)</translation>
    </message>
    <message>
      <source>10 °C, 70 %, 1.9 dB/km</source>
      <translation>10 °C，70%，1.9 dB/km</translation>
    </message>
    <message>
      <source>100 Hz</source>
      <translation>100 Hz</translation>
    </message>
    <message>
      <source>10⁴ yuan</source>
      <translation>万元</translation>
    </message>
    <message>
      <source>125 Hz</source>
      <translation>125 Hz</translation>
    </message>
    <message>
      <source>15 lg(7.5/r)</source>
      <translation>15 lg(7.5/r)</translation>
    </message>
    <message>
      <source>15 °C, 20 %, 2.7 dB/km</source>
      <translation>15 °C，20%，2.7 dB/km</translation>
    </message>
    <message>
      <source>15 °C, 50 %, 2.2 dB/km</source>
      <translation>15 °C，50%，2.2 dB/km</translation>
    </message>
    <message>
      <source>15 °C, 80 %, 2.4 dB/km</source>
      <translation>15 °C，80%，2.4 dB/km</translation>
    </message>
    <message>
      <source>16 Hz</source>
      <translation>16 Hz</translation>
    </message>
    <message>
      <source>160 Hz</source>
      <translation>160 Hz</translation>
    </message>
    <message>
      <source>2 Noise</source>
      <translation>2 噪声</translation>
    </message>
    <message>
      <source>20 Hz</source>
      <translation>20 Hz</translation>
    </message>
    <message>
      <source>20 lg of the velocity over its limit</source>
      <translation>振动速度与容许值之比的 20 lg 值</translation>
    </message>
    <message>
      <source>20 on a viaduct and 30 elsewhere, if not given.</source>
      <translation>未给出时，高架线取 20，其他取 30。</translation>
    </message>
    <message>
      <source>20 °C, 70 %, 2.8 dB/km</source>
      <translation>20 °C，70%，2.8 dB/km</translation>
    </message>
    <message>
      <source>200 Hz</source>
      <translation>200 Hz</translation>
    </message>
    <message>
      <source>24-hour chart</source>
      <translation>24 小时变化曲线图</translation>
    </message>
    <message>
      <source>25 Hz</source>
      <translation>25 Hz</translation>
    </message>
    <message>
      <source>3 Vibration</source>
      <translation>3 振动</translation>
    </message>
    <message>
      <source>3 m a storey</source>
      <translation>每层 3 m</translation>
    </message>
    <message>
      <source>3 m a storey, if not given</source>
      <translation>未给出时按每层 3 m 计</translation>
    </message>
    <message>
      <source>3, 2 and 1 dB within 40, 70 and 100 m</source>
      <translation>40、70、100 m 以内分别取 3、2、1 dB</translation>
    </message>
    <message>
      <source>3.75 m a lane, plus the median</source>
      <translation>每车道 3.75 m 加中央分隔带宽度</translation>
    </message>
    <message>
      <source>30 °C, 70 %, 3.1 dB/km</source>
      <translation>30 °C，70%，3.1 dB/km</translation>
    </message>
    <message>
      <source>31.5 Hz</source>
      <translation>31.5 Hz</translation>
    </message>
    <message>
      <source>4 Mitigation</source>
      <translation>4 防治措施</translation>
    </message>
    <message>
      <source>40 Hz</source>
      <translation>40 Hz</translation>
    </message>
    <message>
      <source>5 Air, water and monitoring</source>
      <translation>5 大气、水环境与监测</translation>
    </message>
    <message>
      <source>50 Hz</source>
      <translation>50 Hz</translation>
    </message>
    <message>
      <source>6 Report</source>
      <translation>6 报告</translation>
    </message>
    <message>
      <source>63 Hz</source>
      <translation>63 Hz</translation>
    </message>
    <message>
      <source>7 Models</source>
      <translation>7 模型</translation>
    </message>
    <message>
      <source>80 Hz</source>
      <translation>80 Hz</translation>
    </message>
    <message>
      <source>; </source>
      <translation>；</translation>
    </message>
    <message>
      <source>A barrier is recommended where it costs no more than {worth:g} × 10⁴ yuan for each household that gains 3 dB(A). Prices in 10⁴ yuan/m²: barrier {wall:g}, surface {surface:g}, windows {window:g}, at {area:g} m² a household.</source>
      <translation>每个降噪 3 dB(A) 以上的住户分摊的声屏障投资不超过 {worth:g} 万元时，推荐声屏障。单价（万元/m²）：声屏障 {wall:g}，低噪声路面 {surface:g}，隔声窗 {window:g}（每户 {area:g} m²）。</translation>
    </message>
    <message>
      <source>A bridge that carries the line</source>
      <translation>路线所在的桥梁</translation>
    </message>
    <message>
      <source>A bridge's length, where its spans deny it</source>
      <translation>桥长与孔跨不符时采用的桥长</translation>
    </message>
    <message>
      <source>A building is counted in the class of its façade nearest the project.</source>
      <translation>每栋建筑按其距本项目最近一侧立面所在的功能区统计。</translation>
    </message>
    <message>
      <source>A building's households are shared evenly among its storeys. Those on the storeys where a receptor exceeds, by day or by night, are counted, and rounded up for each building.</source>
      <translation>每栋建筑的户数按楼层平均分配；统计昼间或夜间有预测点超标的楼层的户数，每栋向上取整。</translation>
    </message>
    <message>
      <source>A building's storeys</source>
      <translation>建筑物的层数</translation>
    </message>
    <message>
      <source>A centreline</source>
      <translation>中线</translation>
    </message>
    <message>
      <source>A chainage equation</source>
      <translation>断链</translation>
    </message>
    <message>
      <source>A chainage equation skips it, so it is nowhere on the route.</source>
      <translation>该桩号位于短链范围内，路线上不存在。</translation>
    </message>
    <message>
      <source>A class with traffic needs a speed above 0.</source>
      <translation>有车流量的车型，其车速须大于 0。</translation>
    </message>
    <message>
      <source>A copy of check.html, which is in the folder of results.</source>
      <translation>成果文件夹中 check.html 的副本。</translation>
    </message>
    <message>
      <source>A culvert, an underpass or a bridge over the line</source>
      <translation>涵洞、通道或上跨路线的桥梁</translation>
    </message>
    <message>
      <source>A cutting lies below the ground: give a negative value.</source>
      <translation>路堑低于地面，请填写负值。</translation>
    </message>
    <message>
      <source>A dash is a place inside a building, or a silent period.</source>
      <translation>“—”表示该处位于建筑物内，或该时段无声源。</translation>
    </message>
    <message>
      <source>A date and time, a time, or a range such as 11:00-12:00. Required without period</source>
      <translation>日期和时间、时间，或 11:00-12:00 这样的时间段。没有时段时必填</translation>
    </message>
    <message>
      <source>A depot's track, with no class 4a strip</source>
      <translation>车辆基地线路，不划 4a 类区</translation>
    </message>
    <message>
      <source>A depth counts downwards.</source>
      <translation>埋深向下为正。</translation>
    </message>
    <message>
      <source>A detection limit is above the limit, so compliance cannot be shown</source>
      <translation>检出限高于标准值，无法判定达标</translation>
    </message>
    <message>
      <source>A drawn line's name</source>
      <translation>图中线路的名称</translation>
    </message>
    <message>
      <source>A first row of three storeys or more ends the strip</source>
      <translation>4a 类区止于临街三层及以上建筑</translation>
    </message>
    <message>
      <source>A forecast or an option</source>
      <translation>预测年或比选方案</translation>
    </message>
    <message>
      <source>A fraction or per cent</source>
      <translation>小数或百分数</translation>
    </message>
    <message>
      <source>A fraction: 0.03 is 3 %</source>
      <translation>小数（0.03 即 3%）</translation>
    </message>
    <message>
      <source>A fraction: 0.9 is 90 %</source>
      <translation>小数（0.9 即 90%）</translation>
    </message>
    <message>
      <source>A group's sources stand at one point, with no added silencer, no screening and no background.</source>
      <translation>每组声源按集中于一点计，不计新增消声措施、遮挡和背景值。</translation>
    </message>
    <message>
      <source>A heritage building with no limit of velocity, or no similar building's velocity: it is not assessed</source>
      <translation>文物建筑缺少容许振动速度或类比振动速度，未作评价</translation>
    </message>
    <message>
      <source>A heritage building's velocity, scaled from a similar building's</source>
      <translation>按类比建筑换算文物建筑的振动速度</translation>
    </message>
    <message>
      <source>A heritage building: its vibration is judged by velocity</source>
      <translation>文物建筑，其振动按振动速度评价</translation>
    </message>
    <message>
      <source>A layer has no night levels, so the night's sum is empty. Give its night traffic, even if that is 0.</source>
      <translation>有图层没有夜间声级，因此夜间叠加值为空。请给出其夜间交通量（即使为 0）。</translation>
    </message>
    <message>
      <source>A limit is exceeded in a scenario that the design is not for</source>
      <translation>在设计预测年以外的预测年中超标</translation>
    </message>
    <message>
      <source>A limit is still exceeded at 1000 m, which is given</source>
      <translation>1000 m 处仍超标，表中取 1000 m</translation>
    </message>
    <message>
      <source>A limit is still exceeded with the top grade</source>
      <translation>采用最高等级减振后仍超标</translation>
    </message>
    <message>
      <source>A line without labels is nearer to them.</source>
      <translation>有一条没有桩号的线离这些桩号更近。</translation>
    </message>
    <message>
      <source>A machine that roams a polygon stands at the point nearest each building.</source>
      <translation>在面范围内移动的机械，按位于距各建筑最近处计。</translation>
    </message>
    <message>
      <source>A main line, with a class 4a strip</source>
      <translation>正线，划 4a 类区</translation>
    </message>
    <message>
      <source>A mean hour of the daytime needs the daytime's share in the same table.</source>
      <translation>按昼间平均小时给出交通量时，同一表中须给出昼间系数。</translation>
    </message>
    <message>
      <source>A month cannot be over 12.</source>
      <translation>月份不可能大于 12。</translation>
    </message>
    <message>
      <source>A name from the catalogue</source>
      <translation>源强表中的名称</translation>
    </message>
    <message>
      <source>A name that says more than the present is a forecast's.</source>
      <translation>名称中除现状外还有其他内容，应为预测方案。</translation>
    </message>
    <message>
      <source>A new one takes no part in today's levels; existing, if not given</source>
      <translation>新建声屏障不参与现状声级的计算；未给出时视为既有</translation>
    </message>
    <message>
      <source>A new or empty folder</source>
      <translation>新建或空的文件夹</translation>
    </message>
    <message>
      <source>A path is soft when more than half of it is. GROUND holds outside the areas.</source>
      <translation>传播路径一半以上为疏松地面时按疏松地面计。分区以外按 GROUND 取值。</translation>
    </message>
    <message>
      <source>A period that was measured for too short a time is not passed.</source>
      <translation>测量时间过短的时段不判为达标。</translation>
    </message>
    <message>
      <source>A pollutant has no limit, and is not judged</source>
      <translation>有污染物没有标准值，不作评价</translation>
    </message>
    <message>
      <source>A pollutant has no limit: it is reported, and not passed</source>
      <translation>有污染物没有标准值：仅列出结果，不判定为达标</translation>
    </message>
    <message>
      <source>A pollutant is given for only some streams, and counts as 0 in the others</source>
      <translation>有污染物仅在部分废水中给出，其余各股按 0 计</translation>
    </message>
    <message>
      <source>A pollutant is judged without a background</source>
      <translation>有污染物未叠加背景浓度即作评价</translation>
    </message>
    <message>
      <source>A pollutant with several rows needs a speed on each.</source>
      <translation>同一污染物有多行时，每行均须给出车速。</translation>
    </message>
    <message>
      <source>A pollutant's only row needs none</source>
      <translation>污染物只有一行时可不填</translation>
    </message>
    <message>
      <source>A polygon or a line is where a machine roams.</source>
      <translation>面或线表示机械的移动范围。</translation>
    </message>
    <message>
      <source>A profile needs speed, elev or both.</source>
      <translation>纵断面表须至少给出 speed、elev 之一。</translation>
    </message>
    <message>
      <source>A profile needs values at two chainages or more.</source>
      <translation>纵断面表须至少给出两个桩号处的值。</translation>
    </message>
    <message>
      <source>A railway</source>
      <translation>轨道线路</translation>
    </message>
    <message>
      <source>A range needs both its ends.</source>
      <translation>桩号范围须同时给出起点和终点。</translation>
    </message>
    <message>
      <source>A range runs from the lower chainage to the higher.</source>
      <translation>桩号范围应从小桩号写到大桩号。</translation>
    </message>
    <message>
      <source>A road</source>
      <translation>道路</translation>
    </message>
    <message>
      <source>A road has only two directions.</source>
      <translation>一条道路只有两个行车方向。</translation>
    </message>
    <message>
      <source>A road of several sections is shown by the one with the highest concentrations.</source>
      <translation>分为多个路段的道路，列出浓度最高的路段。</translation>
    </message>
    <message>
      <source>A road's own law field wins.</source>
      <translation>道路自身的 law 字段优先。</translation>
    </message>
    <message>
      <source>A row could not be written: {problem}</source>
      <translation>有一行无法写入：{problem}</translation>
    </message>
    <message>
      <source>A row for each pollutant. It replaces the standard's limit, or adds a pollutant of your own.</source>
      <translation>每种污染物一行，用于替换标准限值或补充其他污染物。</translation>
    </message>
    <message>
      <source>A row of TREATMENT, which is kept at no cost</source>
      <translation>TREATMENT 中的既有措施，予以保留，不计投资</translation>
    </message>
    <message>
      <source>A row of data</source>
      <translation>数据行</translation>
    </message>
    <message>
      <source>A sample or a stream has no concentration at all: it is not passed</source>
      <translation>水样或某股废水没有任何浓度值，不判定为达标</translation>
    </message>
    <message>
      <source>A sampled period's level is the energy mean of its readings. Where one of them exceeds the limit, the exceedance is that of the highest.</source>
      <translation>抽样监测时段的声级为各次读数的能量平均值。任一次读数超标时，超标量按最高读数计。</translation>
    </message>
    <message>
      <source>A school or hospital: it is held to a VLzmax of 70/67 dB, or its stricter class</source>
      <translation>学校、医院的 VLzmax 按昼间 70 dB、夜间 67 dB 执行，所在功能区限值更严的从严</translation>
    </message>
    <message>
      <source>A school or hospital: it is in no class 4a strip, and is held to 60/50 dB(A) or its stricter class</source>
      <translation>学校、医院不划入 4a 类区，按昼间 60 dB(A)、夜间 50 dB(A) 执行，所在功能区限值更严的从严</translation>
    </message>
    <message>
      <source>A section of SOURCES needs a LINE. For their levels against distance, use pointnoise.</source>
      <translation>对 SOURCES 作断面须给出 LINE。如需其噪声随距离的衰减，请使用 pointnoise。</translation>
    </message>
    <message>
      <source>A separator of thousands</source>
      <translation>千位分隔符</translation>
    </message>
    <message>
      <source>A site in today's class 4a strip is judged by that class, unless it has a zone. The project's own lines have a strip only if they have traffic today, or are built.</source>
      <translation>位于现状 4a 类区内的测点按 4a 类评价，已给定声功能区的除外。本项目线路仅在现状有交通量或已建成时才划 4a 类区。</translation>
    </message>
    <message>
      <source>A site is described as “{text}”.</source>
      <translation>某测点的描述为“{text}”。</translation>
    </message>
    <message>
      <source>A slip that must be mended</source>
      <translation>须更正的笔误</translation>
    </message>
    <message>
      <source>A sound power then loses 11 dB in its first metre, not 8</source>
      <translation>此时声功率级在第 1 m 内衰减 11 dB，而不是 8 dB</translation>
    </message>
    <message>
      <source>A source with none runs in every stage</source>
      <translation>未填写的声源在各阶段均运行</translation>
    </message>
    <message>
      <source>A spectrum needs all eight bands, from 63 to 8000 Hz.</source>
      <translation>频谱须给全 63～8000 Hz 八个倍频带。</translation>
    </message>
    <message>
      <source>A speed of the loudest source is outside its formula's range</source>
      <translation>主要声源的速度超出公式的适用范围</translation>
    </message>
    <message>
      <source>A speed of the nearest road is outside the table of emission factors</source>
      <translation>最近道路的车速超出排放因子表的范围</translation>
    </message>
    <message>
      <source>A stake that does not fit its neighbours</source>
      <translation>与相邻桩不符的桩</translation>
    </message>
    <message>
      <source>A table with id, scenario and any source fields, which override the layer's.</source>
      <translation>含 id、scenario 及任意声源字段的表格，其值优先于图层中的值。</translation>
    </message>
    <message>
      <source>A table, or a meter's export. Separate several files with semicolons.</source>
      <translation>表格或声级计导出文件。多个文件用分号分隔。</translation>
    </message>
    <message>
      <source>A thin edge beside a line (HJ/T 90), or a roof or crest (GB/T 17247.2); else empty</source>
      <translation>线声源旁的薄屏障（HJ/T 90），或屋顶、坡顶（GB/T 17247.2）；其他情况为空</translation>
    </message>
    <message>
      <source>A title or a note says “{text}”.</source>
      <translation>表题或表注写有“{text}”。</translation>
    </message>
    <message>
      <source>A total or a note, which is skipped</source>
      <translation>合计或注释行，跳过</translation>
    </message>
    <message>
      <source>A trunk road runs by it.</source>
      <translation>其旁有交通干线。</translation>
    </message>
    <message>
      <source>A tunnel needs it, or soil layers in SOIL.</source>
      <translation>隧道段须给出此值，或在 SOIL 中给出土层。</translation>
    </message>
    <message>
      <source>A tunnel needs the depth of its rail head, as a negative value.</source>
      <translation>隧道段须给出轨面埋深，以负值表示。</translation>
    </message>
    <message>
      <source>A tunnel that the line runs through</source>
      <translation>路线穿过的隧道</translation>
    </message>
    <message>
      <source>A value from the table of technical standards</source>
      <translation>取自技术标准表的数值</translation>
    </message>
    <message>
      <source>A value is under the detection limit, and counts as half of that</source>
      <translation>有低于检出限的值，按检出限的一半计</translation>
    </message>
    <message>
      <source>A value under the detection limit counts as half of that, where it is given.</source>
      <translation>低于检出限的值，在给出检出限时按其一半计。</translation>
    </message>
    <message>
      <source>A vent shaft or a cooling tower needs a measured level, with its ref_dist.</source>
      <translation>风亭、冷却塔须给出实测源强及其参考距离 ref_dist。</translation>
    </message>
    <message>
      <source>A vent shaft or cooling tower cannot be indoors.</source>
      <translation>风亭、冷却塔不能作为室内声源。</translation>
    </message>
    <message>
      <source>A wall reflects fully within three quarters of this distance, and not at all beyond five quarters.</source>
      <translation>墙面距预测点在此距离的 3/4 以内时反射声全部计入，超过 5/4 时不计入。</translation>
    </message>
    <message>
      <source>A, B, C</source>
      <translation>A、B、C</translation>
    </message>
    <message>
      <source>A-weighted levels</source>
      <translation>A 声级法</translation>
    </message>
    <message>
      <source>A-weighted. It wins over machine; level and the bands win over it</source>
      <translation>A 计权。优先于机械名称；给出声源声级或倍频带声功率级时不采用</translation>
    </message>
    <message>
      <source>A-weighting</source>
      <translation>A 计权修正</translation>
    </message>
    <message>
      <source>ALPHA holds at 500 Hz, and the other bands keep their proportion to it.</source>
      <translation>ALPHA 用于 500 Hz，其余频带按原比例换算。</translation>
    </message>
    <message>
      <source>ANSWERS holds for this run alone. To keep it, name it in the assessment's file.</source>
      <translation>ANSWERS 只对本次运行有效。如需保留，请写入评价文件。</translation>
    </message>
    <message>
      <source>Abar = 10 lg(3 + 20N); N = 2δf/c. Over the top alone; the sum adds the sides</source>
      <translation>Abar = 10 lg(3 + 20N)；N = 2δf/c。仅计顶端绕射，采用值另含两侧绕射</translation>
    </message>
    <message>
      <source>About</source>
      <translation>推断事项</translation>
    </message>
    <message>
      <source>Above the road surface or rail head</source>
      <translation>自路面或轨面起算</translation>
    </message>
    <message>
      <source>Absorption</source>
      <translation>吸声系数</translation>
    </message>
    <message>
      <source>Absorption of a tunnel's lining</source>
      <translation>隧道衬砌吸声系数</translation>
    </message>
    <message>
      <source>Absorption of the façades</source>
      <translation>立面吸声系数</translation>
    </message>
    <message>
      <source>Acceleration level</source>
      <translation>振动加速度级</translation>
    </message>
    <message>
      <source>Account of the input</source>
      <translation>输入数据读取清单</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>计算精度</translation>
    </message>
    <message>
      <source>Adds 3, 2 and 1 dB within 40, 70 and 100 m (HJ 2.4-2009).</source>
      <translation>40、70、100 m 以内分别增加 3、2、1 dB（HJ 2.4-2009）。</translation>
    </message>
    <message>
      <source>Adds the contributions of several runs on the same receptors, such as road, rail and plant, and assesses the sum. The background is counted once.

Scenarios of the same name are added together. Layers whose scenarios have no name in common, such as years and stages, are added in every pairing.</source>
      <translation>将同一组预测点上多次计算（如道路、轨道交通和设备）的贡献值叠加，并对叠加结果进行评价。背景值只计一次。

同名预测年相互叠加。各图层没有同名预测年时（如预测年与施工阶段），按所有组合逐一叠加。</translation>
    </message>
    <message>
      <source>Adopted as given</source>
      <translation>按给定方案采用</translation>
    </message>
    <message>
      <source>After</source>
      <translation>措施后</translation>
    </message>
    <message>
      <source>Air absorption</source>
      <translation>大气吸收衰减</translation>
    </message>
    <message>
      <source>Air absorption (dB/km)</source>
      <translation>大气吸收衰减系数 (dB/km)</translation>
    </message>
    <message>
      <source>Air and water</source>
      <translation>大气和水环境</translation>
    </message>
    <message>
      <source>Air compressor</source>
      <translation>空压机</translation>
    </message>
    <message>
      <source>Air pressure (kPa)</source>
      <translation>大气压（kPa）</translation>
    </message>
    <message>
      <source>Air quality</source>
      <translation>环境空气预测</translation>
    </message>
    <message>
      <source>Air quality at receptors</source>
      <translation>预测点环境空气质量</translation>
    </message>
    <message>
      <source>Air quality at receptors: greatest share of a limit</source>
      <translation>环境空气最大占标率分布图</translation>
    </message>
    <message>
      <source>Air quality at the sensitive receptors</source>
      <translation>保护目标环境空气预测结果</translation>
    </message>
    <message>
      <source>Air quality map</source>
      <translation>污染物浓度分布图</translation>
    </message>
    <message>
      <source>Air quality prediction</source>
      <translation>环境空气影响预测与评价</translation>
    </message>
    <message>
      <source>Air quality: highest concentrations</source>
      <translation>环境空气最大浓度预测结果</translation>
    </message>
    <message>
      <source>Air temperature (°C)</source>
      <translation>气温（°C）</translation>
    </message>
    <message>
      <source>Alignment</source>
      <translation>线位</translation>
    </message>
    <message>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <source>All are multiples of 3.</source>
      <translation>均为 3 的倍数。</translation>
    </message>
    <message>
      <source>All are whole numbers.</source>
      <translation>均为整数。</translation>
    </message>
    <message>
      <source>All barriers</source>
      <translation>全部声屏障</translation>
    </message>
    <message>
      <source>All measures together</source>
      <translation>全部措施合计</translation>
    </message>
    <message>
      <source>All of a stage's machines stand at one point, and nothing screens them.</source>
      <translation>按同一阶段的机械集中于一点、无遮挡计算。</translation>
    </message>
    <message>
      <source>All other sources</source>
      <translation>其他声源合计</translation>
    </message>
    <message>
      <source>All running</source>
      <translation>同时运行</translation>
    </message>
    <message>
      <source>All silencers</source>
      <translation>全部消声措施</translation>
    </message>
    <message>
      <source>All sources together</source>
      <translation>各声源叠加</translation>
    </message>
    <message>
      <source>All the households of a building that exceeds are counted.</source>
      <translation>超标建筑按全部户数统计。</translation>
    </message>
    <message>
      <source>All the project's lines</source>
      <translation>本项目的全部线路</translation>
    </message>
    <message>
      <source>All track measures</source>
      <translation>全部轨道减振措施</translation>
    </message>
    <message>
      <source>All vehicles</source>
      <translation>全部车辆</translation>
    </message>
    <message>
      <source>All {count} directions are whole numbers up to {most}.</source>
      <translation>{count} 种风向全是不大于 {most} 的整数。</translation>
    </message>
    <message>
      <source>All {count} targets comply.</source>
      <translation>{count} 处保护目标均达标。</translation>
    </message>
    <message>
      <source>All, as one table</source>
      <translation>全部，合为一张表</translation>
    </message>
    <message>
      <source>Allow 5 dB more indoors in classes 2 to 4</source>
      <translation>2～4 类区室内限值放宽 5 dB</translation>
    </message>
    <message>
      <source>Altitude</source>
      <translation>高程</translation>
    </message>
    <message>
      <source>Altitude (m)</source>
      <translation>高程 (m)</translation>
    </message>
    <message>
      <source>Altitude or depth</source>
      <translation>高程或埋深</translation>
    </message>
    <message>
      <source>Altitudes in metres, in any CRS; or a layer of contours or spot heights. Without it the ground is flat.</source>
      <translation>以米计的高程，任意坐标系；也可以是等高线或高程点图层。不给出时按平地计算。</translation>
    </message>
    <message>
      <source>Altitudes that are far from those round them</source>
      <translation>与周围相差悬殊的高程</translation>
    </message>
    <message>
      <source>An XL2 writes the time at which each interval ends.</source>
      <translation>XL2 记录的是各时段的结束时刻。</translation>
    </message>
    <message>
      <source>An altitude</source>
      <translation>真实高程</translation>
    </message>
    <message>
      <source>An earlier feature is the same site.</source>
      <translation>与前面的要素为同一监测点位。</translation>
    </message>
    <message>
      <source>An earlier figure is for the same road, year and class.</source>
      <translation>前面已有同一道路、年份和车型的数值。</translation>
    </message>
    <message>
      <source>An earlier row gives this site another zone.</source>
      <translation>前面的行为该测点给出了不同的功能区。</translation>
    </message>
    <message>
      <source>An earlier row has another value at this chainage. Give each track's id.</source>
      <translation>前面的行在此桩号处已有不同的值。请给出各线路的 id。</translation>
    </message>
    <message>
      <source>An earlier row has the same band.</source>
      <translation>与前面的行频带重复。</translation>
    </message>
    <message>
      <source>An earlier row has the same id and scenario.</source>
      <translation>与前面的行 id 和预测年均重复。</translation>
    </message>
    <message>
      <source>An earlier row has the same pollutant and speed.</source>
      <translation>与前面的行污染物和车速均重复。</translation>
    </message>
    <message>
      <source>An earlier row has the same pollutant.</source>
      <translation>与前面的行污染物重复。</translation>
    </message>
    <message>
      <source>An earlier row is for the same line.</source>
      <translation>前面已有一行对应同一条线。</translation>
    </message>
    <message>
      <source>An earlier row of the same facility or site has another standard.</source>
      <translation>同一设施或点位在前面的行中执行不同的标准。</translation>
    </message>
    <message>
      <source>An earlier run was stopped before it replaced these: {files}.</source>
      <translation>上一次运行被中止，以下文件尚未替换：{files}。</translation>
    </message>
    <message>
      <source>An earlier run was stopped while it replaced its outputs. Now finished: {files}.</source>
      <translation>上一次运行在替换输出文件时被中止，现已补完：{files}。</translation>
    </message>
    <message>
      <source>An earlier run was stopped while it replaced its outputs. These have changed since, so they are left as they are, and may not match its other outputs: {files}.</source>
      <translation>上一次运行在替换输出文件时被中止。以下文件此后已被修改，故保持原样，可能与该次运行的其他输出不一致：{files}。</translation>
    </message>
    <message>
      <source>An embankment or viaduct lies above the ground.</source>
      <translation>路堤或桥梁应高于地面。</translation>
    </message>
    <message>
      <source>An error stops a run</source>
      <translation>错误会使计算中止</translation>
    </message>
    <message>
      <source>An error stops a run. The pictures show what could be read.</source>
      <translation>错误会使运行中止。下面各图只画出已读入的部分。</translation>
    </message>
    <message>
      <source>An intersection point needs both its coordinates.</source>
      <translation>交点须有两个坐标。</translation>
    </message>
    <message>
      <source>An open guess may be the cause. Answer it by its key, in ANSWERS:</source>
      <translation>原因可能是以下待确认的推断，请在 ANSWERS 中按标识答复：</translation>
    </message>
    <message>
      <source>An open ramp between walls</source>
      <translation>敞开段（U型槽）</translation>
    </message>
    <message>
      <source>Angle correction</source>
      <translation>有限长修正</translation>
    </message>
    <message>
      <source>Angle of view</source>
      <translation>张角</translation>
    </message>
    <message>
      <source>Angle that is screened</source>
      <translation>遮蔽角</translation>
    </message>
    <message>
      <source>Another column has the {field}.</source>
      <translation>另有一列为{field}。</translation>
    </message>
    <message>
      <source>Another run is bringing {path} up to date. Wait until it has finished.</source>
      <translation>另一个任务正在更新 {path}，请等待其完成。</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>答复</translation>
    </message>
    <message>
      <source>Answers to guesses</source>
      <translation>对推断的答复</translation>
    </message>
    <message>
      <source>Apart, they make no cliffs.</source>
      <translation>分开读时不会形成陡崖。</translation>
    </message>
    <message>
      <source>Apart, they would make cliffs.</source>
      <translation>分开读时会形成陡崖。</translation>
    </message>
    <message>
      <source>Appendix: hourly levels</source>
      <translation>附录：逐时监测结果</translation>
    </message>
    <message>
      <source>Appendix: settings and warnings</source>
      <translation>附录：计算参数与警告</translation>
    </message>
    <message>
      <source>Approved before 2011. Class 4b is then 70/55, with no train passing</source>
      <translation>2011 年以前批复。此时 4b 类区按不通过列车时的 70/55 执行</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>面积</translation>
    </message>
    <message>
      <source>Area S′ (m²)</source>
      <translation>透声面积 S′（m²）</translation>
    </message>
    <message>
      <source>Area by level in dB(A) (hectares)</source>
      <translation>各声级范围（dB(A)）的面积 (hm²)</translation>
    </message>
    <message>
      <source>Area of the surface</source>
      <translation>路面面积</translation>
    </message>
    <message>
      <source>Area of the windows</source>
      <translation>隔声窗面积</translation>
    </message>
    <message>
      <source>Areas of the noise bands</source>
      <translation>各声级范围的面积</translation>
    </message>
    <message>
      <source>Arsenic</source>
      <translation>砷</translation>
    </message>
    <message>
      <source>Arterial road</source>
      <translation>主干路</translation>
    </message>
    <message>
      <source>Articulated among the large, day</source>
      <translation>大型车中的汽车列车，昼间</translation>
    </message>
    <message>
      <source>Articulated among the large, night</source>
      <translation>大型车中的汽车列车，夜间</translation>
    </message>
    <message>
      <source>As K12+345</source>
      <translation>形如 K12+345</translation>
    </message>
    <message>
      <source>As assessed (dB)</source>
      <translation>评价采用值（dB）</translation>
    </message>
    <message>
      <source>As discharged</source>
      <translation>排放浓度</translation>
    </message>
    <message>
      <source>As if there were no equation</source>
      <translation>不计断链，连续计算</translation>
    </message>
    <message>
      <source>As in no2=0.03; co=0.8. A receptor's own bg_no2 or bg_co wins.</source>
      <translation>如 no2=0.03; co=0.8。预测点自身的 bg_no2 或 bg_co 优先。</translation>
    </message>
    <message>
      <source>As in nox=0.25. Those of NO₂ and CO are 0.2 and 10, if not given.</source>
      <translation>如 nox=0.25。未给出时，NO₂ 和 CO 分别取 0.2 和 10。</translation>
    </message>
    <message>
      <source>As summed</source>
      <translation>采用值</translation>
    </message>
    <message>
      <source>As the layer's CRS says</source>
      <translation>按图层的坐标系</translation>
    </message>
    <message>
      <source>As the stakes are marked</source>
      <translation>按实际标注的桩号</translation>
    </message>
    <message>
      <source>Asphalt concrete</source>
      <translation>沥青混凝土</translation>
    </message>
    <message>
      <source>Assessed building</source>
      <translation>评价建筑</translation>
    </message>
    <message>
      <source>Assessed time</source>
      <translation>评价时间</translation>
    </message>
    <message>
      <source>Assessment</source>
      <translation>评价文件</translation>
    </message>
    <message>
      <source>Assessment file</source>
      <translation>评价文件</translation>
    </message>
    <message>
      <source>At a distance, or Dm (m)</source>
      <translation>参考距离或当量距离 (m)</translation>
    </message>
    <message>
      <source>At a target with no households, such as a school.</source>
      <translation>用于学校等没有住户的保护目标。</translation>
    </message>
    <message>
      <source>At each given receptor; of placed ones, at those over their limit.</source>
      <translation>给定的预测点全部列出；自动布设的预测点仅列出超标点。</translation>
    </message>
    <message>
      <source>At grade</source>
      <translation>地面</translation>
    </message>
    <message>
      <source>At least 0.5.</source>
      <translation>不小于 0.5。</translation>
    </message>
    <message>
      <source>At that point</source>
      <translation>取主要线路的最近点</translation>
    </message>
    <message>
      <source>At the farthest, by day and by night, the limits are met: {distances}, from the centreline.</source>
      <translation>昼、夜间均达标的最远距离（距中心线）：{distances}。</translation>
    </message>
    <message>
      <source>At the loudest track's nearest point</source>
      <translation>取贡献值最大线路的最近点</translation>
    </message>
    <message>
      <source>At the nearest point</source>
      <translation>最近点处</translation>
    </message>
    <message>
      <source>At the outlet</source>
      <translation>出水浓度</translation>
    </message>
    <message>
      <source>At the point that exceeded most</source>
      <translation>取原超标量最大的预测点</translation>
    </message>
    <message>
      <source>At the same point; the measure's own reduction comes on top of it</source>
      <translation>取同一预测点；本措施的降噪量在此基础上另计</translation>
    </message>
    <message>
      <source>At {least:+.0f} to {most:+.0f} m, it would need unusual earthworks.</source>
      <translation>高差为 {least:+.0f}～{most:+.0f} m，一般不采用路基。</translation>
    </message>
    <message>
      <source>At {names} the contribution exceeds the limit as far as {distance:.0f} m.</source>
      <translation>{names}处贡献值的超标范围达 {distance:.0f} m。</translation>
    </message>
    <message>
      <source>Attenuation of that path</source>
      <translation>该反射路径的衰减</translation>
    </message>
    <message>
      <source>Attenuation within that angle</source>
      <translation>遮蔽角内的衰减量</translation>
    </message>
    <message>
      <source>Axle load</source>
      <translation>轴重</translation>
    </message>
    <message>
      <source>Axle load and unsprung mass correction</source>
      <translation>轴重和簧下质量修正</translation>
    </message>
    <message>
      <source>Axle load of the measured train</source>
      <translation>源强车辆的参考轴重</translation>
    </message>
    <message>
      <source>BD-09 (Baidu)</source>
      <translation>BD-09（百度）</translation>
    </message>
    <message>
      <source>BOD₅</source>
      <translation>BOD₅</translation>
    </message>
    <message>
      <source>Backgr.</source>
      <translation>背景值</translation>
    </message>
    <message>
      <source>Background</source>
      <translation>背景值</translation>
    </message>
    <message>
      <source>Background (away from the roads), if not given</source>
      <translation>不填时为背景点（远离道路）</translation>
    </message>
    <message>
      <source>Background (dB(A))</source>
      <translation>背景值 (dB(A))</translation>
    </message>
    <message>
      <source>Background (mg/m³)</source>
      <translation>背景浓度 (mg/m³)</translation>
    </message>
    <message>
      <source>Background, day</source>
      <translation>昼间背景值</translation>
    </message>
    <message>
      <source>Background, night</source>
      <translation>夜间背景值</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>中心频率</translation>
    </message>
    <message>
      <source>Band (Hz)</source>
      <translation>倍频带（Hz）</translation>
    </message>
    <message>
      <source>Barrier's cost for each that gains (10⁴ yuan)</source>
      <translation>声屏障户均投资（万元）</translation>
    </message>
    <message>
      <source>Barrier, length × height (m)</source>
      <translation>声屏障长×高（m）</translation>
    </message>
    <message>
      <source>Barriers</source>
      <translation>声屏障</translation>
    </message>
    <message>
      <source>Barriers across the road reflect</source>
      <translation>计入对侧声屏障的反射</translation>
    </message>
    <message>
      <source>Base above the ground</source>
      <translation>底部离地高度</translation>
    </message>
    <message>
      <source>Bearing from that wall to the source</source>
      <translation>该墙面至声源的方位角</translation>
    </message>
    <message>
      <source>Bearing of the nearest point</source>
      <translation>最近点方位角</translation>
    </message>
    <message>
      <source>Bearing of the wall that reflects most</source>
      <translation>反射最强墙面的方位角</translation>
    </message>
    <message>
      <source>Beds</source>
      <translation>床位数</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>措施前</translation>
    </message>
    <message>
      <source>Before is with no new barrier, and after is with all of them.</source>
      <translation>措施前不含任何新建声屏障，措施后含全部新建声屏障。</translation>
    </message>
    <message>
      <source>Before treatment</source>
      <translation>处理前浓度</translation>
    </message>
    <message>
      <source>Beside a railway</source>
      <translation>铁路两侧</translation>
    </message>
    <message>
      <source>Beside a railway approved before 2011, class 4b is 70/55 dB(A) with no train passing (GB 3096, 5.3). Readings with trains are not judged there.</source>
      <translation>2011 年以前批复的铁路两侧，4b 类区按不通过列车时的 70/55 dB(A) 执行（GB 3096 第 5.3 条），有列车通过的监测值不作评价。</translation>
    </message>
    <message>
      <source>Beside a railway approved before 2011, the limit is for the level with no main-line train passing. These exceed it; check whether other_ld, other_ln or the background holds such trains.</source>
      <translation>2011 年以前批复的铁路两侧，限值针对不通过列车时的噪声。下列各处超标；请核实 other_ld、other_ln 或背景值中是否含有干线列车噪声。</translation>
    </message>
    <message>
      <source>Beside a road</source>
      <translation>道路两侧</translation>
    </message>
    <message>
      <source>Beside an older railway</source>
      <translation>位于既有铁路两侧</translation>
    </message>
    <message>
      <source>Beside an older railway: 70/55 holds with no train passing</source>
      <translation>既有铁路两侧：按不通过列车时的 70/55 执行</translation>
    </message>
    <message>
      <source>Beside it, leq is a meter's running level, and is not used</source>
      <translation>有此列时，leq 是仪器的累计声级，不予使用</translation>
    </message>
    <message>
      <source>Beside main-line rail</source>
      <translation>铁路干线两侧</translation>
    </message>
    <message>
      <source>Beside source {id}</source>
      <translation>声源 {id} 附近</translation>
    </message>
    <message>
      <source>Beside trunk roads</source>
      <translation>交通干线道路两侧</translation>
    </message>
    <message>
      <source>Between stations</source>
      <translation>所在区间</translation>
    </message>
    <message>
      <source>Beyond 40 m from the machine, where the table is continued outward</source>
      <translation>距机械超过 40 m，按源强表向外外推</translation>
    </message>
    <message>
      <source>Bldg type</source>
      <translation>建筑类型</translation>
    </message>
    <message>
      <source>Bldgs</source>
      <translation>栋数</translation>
    </message>
    <message>
      <source>Both ways</source>
      <translation>双向运行</translation>
    </message>
    <message>
      <source>Both: it is a single track, or the middle of two</source>
      <translation>两列（单线，或两线的中线）</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>桥梁</translation>
    </message>
    <message>
      <source>Bridges, tunnels and other ranges</source>
      <translation>桥梁表、隧道表及其他分段表</translation>
    </message>
    <message>
      <source>Bring an assessment up to date</source>
      <translation>更新评价结果</translation>
    </message>
    <message>
      <source>Building</source>
      <translation>所属建筑</translation>
    </message>
    <message>
      <source>Building correction</source>
      <translation>建筑物类型修正</translation>
    </message>
    <message>
      <source>Building correction CB (dB)</source>
      <translation>建筑物类型修正 CB (dB)</translation>
    </message>
    <message>
      <source>Building height</source>
      <translation>建筑高度</translation>
    </message>
    <message>
      <source>Building site</source>
      <translation>施工场地</translation>
    </message>
    <message>
      <source>Building type</source>
      <translation>建筑类型</translation>
    </message>
    <message>
      <source>Building {id}</source>
      <translation>建筑 {id}</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>建筑物</translation>
    </message>
    <message>
      <source>Buildings on a line</source>
      <translation>压在线路上的建筑物</translation>
    </message>
    <message>
      <source>Buildings this near a centreline get receptors, and the map reaches as far.</source>
      <translation>距中心线此距离以内的建筑布设预测点，分布图范围与此相同。</translation>
    </message>
    <message>
      <source>Buildings this near a centreline get receptors. All buildings screen.</source>
      <translation>距中心线此距离以内的建筑布设预测点。所有建筑均参与遮挡计算。</translation>
    </message>
    <message>
      <source>Buildings this near a source are assessed.</source>
      <translation>对距源此距离以内的建筑进行评价。</translation>
    </message>
    <message>
      <source>Buildings with measured levels</source>
      <translation>赋实测值的建筑物</translation>
    </message>
    <message>
      <source>Buildings with their worst levels</source>
      <translation>建筑物最不利点噪声</translation>
    </message>
    <message>
      <source>Buildings, vibration</source>
      <translation>建筑物：振动</translation>
    </message>
    <message>
      <source>Buildings, worst receptor</source>
      <translation>建筑物：最不利预测点</translation>
    </message>
    <message>
      <source>Builds an invented suburb with an expressway and a metro, saves it as an assessment, runs that to its report, and opens it as a QGIS project. It takes a few minutes.

Its input layers and its file demo.eia show how to fill in your own.</source>
      <translation>生成一个含高速公路和地铁的虚构城郊项目，保存为评价文件，计算至报告，并作为 QGIS 工程打开。需要几分钟。

其输入图层和 demo.eia 文件可作为填写示例。</translation>
    </message>
    <message>
      <source>Bulldozer</source>
      <translation>推土机</translation>
    </message>
    <message>
      <source>Buses</source>
      <translation>大客车</translation>
    </message>
    <message>
      <source>Buses and lorries washed</source>
      <translation>冲洗大客车及货车数</translation>
    </message>
    <message>
      <source>Busier direction's share</source>
      <translation>方向不均匀系数</translation>
    </message>
    <message>
      <source>But it is under 0.1 throughout. Is it a fraction?</source>
      <translation>但全线都小于 0.1，是否填的是小数？</translation>
    </message>
    <message>
      <source>But no railway climbs {most:g} %, and railways count per mille.</source>
      <translation>但铁路不会有 {most:g}% 的坡度，且铁路坡度习惯用千分数。</translation>
    </message>
    <message>
      <source>But then {value:g} removes a hundredth at most.</source>
      <translation>但这样 {value:g} 至多只去除百分之一。</translation>
    </message>
    <message>
      <source>By GB/T 8485</source>
      <translation>按 GB/T 8485</translation>
    </message>
    <message>
      <source>By band, in the next table</source>
      <translation>按倍频带计算，见下表</translation>
    </message>
    <message>
      <source>By chainage: design and ground altitudes, or the depth; the trains' speed; X and Y; and any other field. Rows with no id hold for the lines whose chainage has their prefix. It may also be grade points with vertical curves, LandXML, or HintCAD's .ZDM with its .DMX beside it.</source>
      <translation>按桩号给出：设计高程和地面高程，或埋深；列车速度；X、Y；以及其他任何字段。没有编号的行适用于桩号冠号相同的线路。也可以是纵坡、竖曲线表，LandXML，或纬地的 .ZDM 文件（同名 .DMX 放在旁边）。</translation>
    </message>
    <message>
      <source>By each ray's length in trees</source>
      <translation>按各声线穿过林带的长度计算</translation>
    </message>
    <message>
      <source>By formula</source>
      <translation>公式值</translation>
    </message>
    <message>
      <source>By ground or screening</source>
      <translation>地面效应或遮挡引起</translation>
    </message>
    <message>
      <source>By its content it is {what}.</source>
      <translation>按内容判断，它是{what}。</translation>
    </message>
    <message>
      <source>By night it may exceed the limit by 15 dB at most</source>
      <translation>夜间超过限值的幅度不得高于 15 dB</translation>
    </message>
    <message>
      <source>By night, Lmax may exceed the limit by 15 dB(A) at most (GB 3096, 5.4).</source>
      <translation>夜间最大声级超过限值的幅度不得高于 15 dB(A)（GB 3096 第 5.4 条）。</translation>
    </message>
    <message>
      <source>By the mean of measured less modelled at the existing sites, with today's traffic.</source>
      <translation>按现状交通量计算，取各现状测点实测值与计算值之差的平均值。</translation>
    </message>
    <message>
      <source>By velocity</source>
      <translation>按振速评价</translation>
    </message>
    <message>
      <source>By year, in four classes or in a design institute's six or seven.</source>
      <translation>按年份给出，可以是四类车型，也可以是设计院的六类或七类车型。</translation>
    </message>
    <message>
      <source>CAD layer</source>
      <translation>CAD 图层</translation>
    </message>
    <message>
      <source>CAD layers</source>
      <translation>CAD 图层清单</translation>
    </message>
    <message>
      <source>CAD layers of buildings</source>
      <translation>建筑物的 CAD 图层</translation>
    </message>
    <message>
      <source>CAD layers of contours and spot heights</source>
      <translation>等高线和高程点的 CAD 图层</translation>
    </message>
    <message>
      <source>CAD layers of labels</source>
      <translation>注记的 CAD 图层</translation>
    </message>
    <message>
      <source>CAD layers of other roads' centrelines</source>
      <translation>其他道路中线的 CAD 图层</translation>
    </message>
    <message>
      <source>CAD layers of the project's centrelines</source>
      <translation>本项目中线的 CAD 图层</translation>
    </message>
    <message>
      <source>CALIBRATE=both corrects nothing without existing sites in MEASURED, and today's traffic as a scenario named existing.</source>
      <translation>MEASURED 中没有现状测点，或没有现状交通量时，CALIBRATE=both 不起作用。</translation>
    </message>
    <message>
      <source>CASS's surveyed points</source>
      <translation>CASS 坐标数据文件</translation>
    </message>
    <message>
      <source>CB: so much a storey, up to the most for the building's type</source>
      <translation>CB：按层数计，不超过该类建筑的上限</translation>
    </message>
    <message>
      <source>COD</source>
      <translation>COD</translation>
    </message>
    <message>
      <source>CR = 16v/R where R ≤ 2000 m; 5 more for jointed rail</source>
      <translation>CR = 16v/R（R ≤ 2000 m）；有缝线路另加 5</translation>
    </message>
    <message>
      <source>CRS is in degrees. Give the grid that the drawing is in, such as EPSG:4548.</source>
      <translation>CRS 是经纬度坐标系。请给出图纸所用的投影坐标系，如 EPSG:4548。</translation>
    </message>
    <message>
      <source>CRS is not given, and that is the CRS of the layers.</source>
      <translation>未指定 CRS，各图层使用的是该坐标系。</translation>
    </message>
    <message>
      <source>CRS is not given. State the grid that the drawing or the stakes are in.</source>
      <translation>未指定坐标系。请填写图纸或逐桩坐标表所用的坐标系。</translation>
    </message>
    <message>
      <source>CRS of a drawing or a stake table</source>
      <translation>图纸或逐桩坐标表的坐标系</translation>
    </message>
    <message>
      <source>CRS of a table with X and Y</source>
      <translation>带 X、Y 坐标的表格的坐标系</translation>
    </message>
    <message>
      <source>CRS of the drawing</source>
      <translation>图纸的坐标系</translation>
    </message>
    <message>
      <source>CRS of the layers</source>
      <translation>图层坐标系</translation>
    </message>
    <message>
      <source>CT, by the kind of tunnel</source>
      <translation>CT，按隧道型式查表</translation>
    </message>
    <message>
      <source>CTD, by trains an hour and the spacing of the tracks</source>
      <translation>CTD，按行车密度和线间距查表</translation>
    </message>
    <message>
      <source>Cadmium</source>
      <translation>镉</translation>
    </message>
    <message>
      <source>Calculation sheets</source>
      <translation>计算书</translation>
    </message>
    <message>
      <source>Cannot be judged</source>
      <translation>无法判定</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>通行能力</translation>
    </message>
    <message>
      <source>Capacity, day</source>
      <translation>昼间通行能力</translation>
    </message>
    <message>
      <source>Capacity, night</source>
      <translation>夜间通行能力</translation>
    </message>
    <message>
      <source>Cars</source>
      <translation>小客车</translation>
    </message>
    <message>
      <source>Cars washed</source>
      <translation>冲洗小型车数</translation>
    </message>
    <message>
      <source>Catalogue for machines that are in both</source>
      <translation>机械重名时采用的源强表</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>类型</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>网格间距 (m)</translation>
    </message>
    <message>
      <source>Cement concrete</source>
      <translation>水泥混凝土</translation>
    </message>
    <message>
      <source>Centrelines</source>
      <translation>中线</translation>
    </message>
    <message>
      <source>Centrelines, a stake table with X and Y, a table of intersection points, LandXML, or HintCAD's .pm file.</source>
      <translation>中线、带 X、Y 的逐桩坐标表、直线曲线及转角表、LandXML 或纬地的 .pm 文件。</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>里程</translation>
    </message>
    <message>
      <source>Chainage ahead</source>
      <translation>断后桩号</translation>
    </message>
    <message>
      <source>Chainage as written</source>
      <translation>桩号（带冠号）</translation>
    </message>
    <message>
      <source>Chainage at the first vertex</source>
      <translation>起点桩号</translation>
    </message>
    <message>
      <source>Chainage behind</source>
      <translation>断前桩号</translation>
    </message>
    <message>
      <source>Chainage equation</source>
      <translation>断链</translation>
    </message>
    <message>
      <source>Chainage equations</source>
      <translation>断链表</translation>
    </message>
    <message>
      <source>Chainage labels run along it.</source>
      <translation>沿线标有桩号。</translation>
    </message>
    <message>
      <source>Chainage of an intersection point</source>
      <translation>交点桩号</translation>
    </message>
    <message>
      <source>Chainage prefix</source>
      <translation>桩号冠号</translation>
    </message>
    <message>
      <source>Chainage range</source>
      <translation>里程范围</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>较现状增量</translation>
    </message>
    <message>
      <source>Changed since the last run:</source>
      <translation>与上次计算相比的变化：</translation>
    </message>
    <message>
      <source>Charts need matplotlib. With QGIS's Python, run: python -m pip install matplotlib</source>
      <translation>绘制图表需要 matplotlib。请用 QGIS 的 Python 运行：python -m pip install matplotlib</translation>
    </message>
    <message>
      <source>Check inputs</source>
      <translation>检查输入数据</translation>
    </message>
    <message>
      <source>Chinese</source>
      <translation>中文</translation>
    </message>
    <message>
      <source>Chromium VI</source>
      <translation>六价铬</translation>
    </message>
    <message>
      <source>Class 1 highway</source>
      <translation>一级公路</translation>
    </message>
    <message>
      <source>Class 1 is met from, day</source>
      <translation>1 类区昼间达标距离</translation>
    </message>
    <message>
      <source>Class 1 is met from, night</source>
      <translation>1 类区夜间达标距离</translation>
    </message>
    <message>
      <source>Class 2 highway</source>
      <translation>二级公路</translation>
    </message>
    <message>
      <source>Class 2 is met from, day</source>
      <translation>2 类区昼间达标距离</translation>
    </message>
    <message>
      <source>Class 2 is met from, night</source>
      <translation>2 类区夜间达标距离</translation>
    </message>
    <message>
      <source>Class 3 highway</source>
      <translation>三级公路</translation>
    </message>
    <message>
      <source>Class 4 highway</source>
      <translation>四级公路</translation>
    </message>
    <message>
      <source>Class 4a is met from, day</source>
      <translation>4a 类区昼间达标距离</translation>
    </message>
    <message>
      <source>Class 4a is met from, night</source>
      <translation>4a 类区夜间达标距离</translation>
    </message>
    <message>
      <source>Class 4a strip beside class 1 (m)</source>
      <translation>相邻 1 类区时 4a 类区宽度 (m)</translation>
    </message>
    <message>
      <source>Class 4a strip beside class 2 (m)</source>
      <translation>相邻 2 类区时 4a 类区宽度 (m)</translation>
    </message>
    <message>
      <source>Class 4a strip beside class 3 (m)</source>
      <translation>相邻 3 类区时 4a 类区宽度 (m)</translation>
    </message>
    <message>
      <source>Class 4b is that of a railway approved before 2011</source>
      <translation>4b 类区属 2011 年以前批复的铁路</translation>
    </message>
    <message>
      <source>Class of vehicle</source>
      <translation>车型</translation>
    </message>
    <message>
      <source>Class shares and day-night ratio</source>
      <translation>车型比和昼夜比</translation>
    </message>
    <message>
      <source>Class {zone}</source>
      <translation>{zone}类</translation>
    </message>
    <message>
      <source>Class, day and night, as in 2=38/35.</source>
      <translation>依次为类别、昼间、夜间，如 2=38/35。</translation>
    </message>
    <message>
      <source>Class, day and night, as in 2=60/50; 4a=70/55.</source>
      <translation>依次为类别、昼间、夜间，如 2=60/50; 4a=70/55。</translation>
    </message>
    <message>
      <source>Class, day and night, as in 2=70/67.</source>
      <translation>依次为类别、昼间、夜间，如 2=70/67。</translation>
    </message>
    <message>
      <source>Classes 4a, 2 and 1 are met, by day and by night, from {a}, {b} and {c} m at most.</source>
      <translation>4a 类、2 类和 1 类区昼、夜间均达标的最远距离分别为 {a}、{b} 和 {c} m。</translation>
    </message>
    <message>
      <source>Climate, for air absorption</source>
      <translation>计算大气吸收的温湿度</translation>
    </message>
    <message>
      <source>Clockwise from grid north</source>
      <translation>自坐标北顺时针</translation>
    </message>
    <message>
      <source>Closed outlines</source>
      <translation>闭合轮廓</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>列名</translation>
    </message>
    <message>
      <source>Combine noise results</source>
      <translation>噪声结果叠加</translation>
    </message>
    <message>
      <source>Combined noise</source>
      <translation>叠加噪声</translation>
    </message>
    <message>
      <source>Comparison of measures against noise</source>
      <translation>噪声控制措施比选表</translation>
    </message>
    <message>
      <source>Compliance distance (m)</source>
      <translation>达标距离 (m)</translation>
    </message>
    <message>
      <source>Compliance distances</source>
      <translation>达标距离</translation>
    </message>
    <message>
      <source>Compliance distances of vent shafts and cooling towers</source>
      <translation>风亭、冷却塔达标距离</translation>
    </message>
    <message>
      <source>Complies</source>
      <translation>达标</translation>
    </message>
    <message>
      <source>Complies from, day</source>
      <translation>昼间达标距离</translation>
    </message>
    <message>
      <source>Complies from, night</source>
      <translation>夜间达标距离</translation>
    </message>
    <message>
      <source>Concentration (mg/L)</source>
      <translation>浓度 (mg/L)</translation>
    </message>
    <message>
      <source>Concentration (mg/m³)</source>
      <translation>浓度 (mg/m³)</translation>
    </message>
    <message>
      <source>Concentration against distance</source>
      <translation>浓度随距离的变化</translation>
    </message>
    <message>
      <source>Concentrations and loads of pollutants</source>
      <translation>污染物浓度及排放量</translation>
    </message>
    <message>
      <source>Concentrations are hourly means in mg/m³, by JTG B03-2006.</source>
      <translation>表中为按 JTG B03-2006 预测的小时平均浓度，单位 mg/m³。</translation>
    </message>
    <message>
      <source>Conclusion</source>
      <translation>比选结论</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>常数项</translation>
    </message>
    <message>
      <source>Constant c of a viaduct's decay (dB)</source>
      <translation>高架线衰减常数 c (dB)</translation>
    </message>
    <message>
      <source>Construction and plant noise</source>
      <translation>施工与固定声源噪声</translation>
    </message>
    <message>
      <source>Construction machines</source>
      <translation>施工机械</translation>
    </message>
    <message>
      <source>Construction vibration</source>
      <translation>施工振动</translation>
    </message>
    <message>
      <source>Container lorries</source>
      <translation>集装箱车</translation>
    </message>
    <message>
      <source>Content</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <source>Contour bands</source>
      <translation>声级分区</translation>
    </message>
    <message>
      <source>Contour lines</source>
      <translation>等声级线</translation>
    </message>
    <message>
      <source>Contour lines for CAD</source>
      <translation>等声级线（CAD 图）</translation>
    </message>
    <message>
      <source>Contour lines or spot heights</source>
      <translation>等高线或高程点</translation>
    </message>
    <message>
      <source>Contribution</source>
      <translation>贡献值</translation>
    </message>
    <message>
      <source>Contribution (dB(A))</source>
      <translation>贡献值 (dB(A))</translation>
    </message>
    <message>
      <source>Contribution (dB)</source>
      <translation>贡献值 (dB)</translation>
    </message>
    <message>
      <source>Contribution (mg/m³)</source>
      <translation>贡献值 (mg/m³)</translation>
    </message>
    <message>
      <source>Contribution at a distance from the centreline (dB(A))</source>
      <translation>距中心线不同距离处的贡献值 (dB(A))</translation>
    </message>
    <message>
      <source>Contribution, day</source>
      <translation>昼间贡献值</translation>
    </message>
    <message>
      <source>Contribution, night</source>
      <translation>夜间贡献值</translation>
    </message>
    <message>
      <source>Contribution, predicted level and excess</source>
      <translation>贡献值、预测值及超标量</translation>
    </message>
    <message>
      <source>Control corridor</source>
      <translation>振动达标范围</translation>
    </message>
    <message>
      <source>Control distance by stretch</source>
      <translation>各区段达标距离</translation>
    </message>
    <message>
      <source>Control distance {range} m</source>
      <translation>达标距离 {range} m</translation>
    </message>
    <message>
      <source>Control distance, day</source>
      <translation>昼间达标距离</translation>
    </message>
    <message>
      <source>Control distance, night</source>
      <translation>夜间达标距离</translation>
    </message>
    <message>
      <source>Cooling tower</source>
      <translation>冷却塔</translation>
    </message>
    <message>
      <source>Copper</source>
      <translation>铜</translation>
    </message>
    <message>
      <source>Correction by measurement</source>
      <translation>实测修正量</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>投资</translation>
    </message>
    <message>
      <source>Cost (10⁴ yuan)</source>
      <translation>投资 (万元)</translation>
    </message>
    <message>
      <source>Cost (10⁴ yuan/m²)</source>
      <translation>单价 (万元/m²)</translation>
    </message>
    <message>
      <source>Cost of a low-noise surface (10⁴ yuan/m²)</source>
      <translation>低噪声路面单价（万元/m²）</translation>
    </message>
    <message>
      <source>Cost of silencing one shaft or tower (10⁴ yuan)</source>
      <translation>每座风亭或冷却塔的消声投资（万元）</translation>
    </message>
    <message>
      <source>Cost of the barrier</source>
      <translation>声屏障投资</translation>
    </message>
    <message>
      <source>Cost of the high grade (10⁴ yuan/m)</source>
      <translation>高等减振单价 (万元/m)</translation>
    </message>
    <message>
      <source>Cost of the medium grade (10⁴ yuan/m)</source>
      <translation>中等减振单价 (万元/m)</translation>
    </message>
    <message>
      <source>Cost of the special grade (10⁴ yuan/m)</source>
      <translation>特殊减振单价 (万元/m)</translation>
    </message>
    <message>
      <source>Cost of the windows</source>
      <translation>隔声窗投资</translation>
    </message>
    <message>
      <source>Cost of windows (10⁴ yuan/m²)</source>
      <translation>隔声窗单价（万元/m²）</translation>
    </message>
    <message>
      <source>Create templates</source>
      <translation>创建模板</translation>
    </message>
    <message>
      <source>Create the demo project</source>
      <translation>创建示例项目</translation>
    </message>
    <message>
      <source>Ct: curve 3 or 8, joints 3, turnout 4, climb 2</source>
      <translation>Ct：曲线 3 或 8，有缝线路 3，道岔 4，上坡 2</translation>
    </message>
    <message>
      <source>Cured by the barriers</source>
      <translation>设置声屏障后达标</translation>
    </message>
    <message>
      <source>Curve radius</source>
      <translation>曲线半径</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>挖深</translation>
    </message>
    <message>
      <source>Cutting</source>
      <translation>路堑</translation>
    </message>
    <message>
      <source>Cutting and embankment</source>
      <translation>路堑和路堤</translation>
    </message>
    <message>
      <source>D</source>
      <translation>D</translation>
    </message>
    <message>
      <source>Daily traffic</source>
      <translation>日交通量</translation>
    </message>
    <message>
      <source>Daily traffic needs mix_s, mix_m, mix_l and mix_a to add up to 1 or 100, not {total:g}.</source>
      <translation>按日交通量计算时，mix_s、mix_m、mix_l、mix_a 之和须为 1 或 100，现为 {total:g}。</translation>
    </message>
    <message>
      <source>Daily traffic needs the share that runs by day.</source>
      <translation>按日交通量计算时，须给出昼间系数。</translation>
    </message>
    <message>
      <source>Daily vehicles</source>
      <translation>日交通量（自然车）</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <source>Date and time</source>
      <translation>监测日期和时间</translation>
    </message>
    <message>
      <source>Date of the end</source>
      <translation>结束日期</translation>
    </message>
    <message>
      <source>Datum of the buildings</source>
      <translation>建筑物的坐标基准</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>昼间</translation>
    </message>
    <message>
      <source>Day or night</source>
      <translation>昼夜最大超标量</translation>
    </message>
    <message>
      <source>Day {range} dB</source>
      <translation>昼间 {range} dB</translation>
    </message>
    <message>
      <source>Day, month, year</source>
      <translation>日、月、年</translation>
    </message>
    <message>
      <source>Day-night ratio</source>
      <translation>昼夜比</translation>
    </message>
    <message>
      <source>Days of operation</source>
      <translation>年运行天数</translation>
    </message>
    <message>
      <source>Daytime share</source>
      <translation>昼间系数</translation>
    </message>
    <message>
      <source>Default or note</source>
      <translation>默认值及说明</translation>
    </message>
    <message>
      <source>Deflection angle</source>
      <translation>转角</translation>
    </message>
    <message>
      <source>Deflection to the left</source>
      <translation>左转角</translation>
    </message>
    <message>
      <source>Deflection to the right</source>
      <translation>右转角</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>度</translation>
    </message>
    <message>
      <source>Dense tree belts</source>
      <translation>密植林带</translation>
    </message>
    <message>
      <source>Depot plant</source>
      <translation>车辆段设备</translation>
    </message>
    <message>
      <source>Depot site</source>
      <translation>车辆段用地</translation>
    </message>
    <message>
      <source>Depth below the ground</source>
      <translation>埋深</translation>
    </message>
    <message>
      <source>Depth of the rail head</source>
      <translation>轨面埋深</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>情况说明</translation>
    </message>
    <message>
      <source>Description of the site</source>
      <translation>测点位置说明</translation>
    </message>
    <message>
      <source>Design altitude</source>
      <translation>设计高程</translation>
    </message>
    <message>
      <source>Design noise barriers</source>
      <translation>声屏障设计</translation>
    </message>
    <message>
      <source>Design speed</source>
      <translation>设计速度</translation>
    </message>
    <message>
      <source>Design vibration-reducing track</source>
      <translation>轨道减振设计</translation>
    </message>
    <message>
      <source>Designed barriers</source>
      <translation>设计的声屏障</translation>
    </message>
    <message>
      <source>Designs barriers beside the project's roads and tracks, and gives the levels before and after. A receptor complies only if it does in every forecast year. The barriers output includes the existing ones, and can be given to the noise tools as it is.

With TARGETS, each target that exceeds gets a priced comparison of a barrier, a low-noise surface and windows, and a recommendation; a barrier is one wall a side.

Without them, it finds the cheapest walls that bring the receptors to their limits. Receptors that no barrier cures get a reason and a window grade.</source>
      <translation>沿本项目的道路和轨道线路设计声屏障，并给出措施前后的声级。各预测年均达标的预测点才判为达标。输出的声屏障包含既有声屏障，可直接用于各噪声工具。

给出 TARGETS 时，对每处超标的保护目标比选声屏障、低噪声路面和隔声窗，给出投资和推荐措施；声屏障每侧一道。

不给出时，寻找使各预测点达标且投资最省的声屏障。声屏障无法治理的预测点给出原因和隔声窗等级。</translation>
    </message>
    <message>
      <source>Diameter of a round tower</source>
      <translation>圆形冷却塔直径</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差值</translation>
    </message>
    <message>
      <source>Diffraction over roofs by GB/T 17247.2</source>
      <translation>按 GB/T 17247.2 计算的屋顶绕射</translation>
    </message>
    <message>
      <source>Diners a day</source>
      <translation>日就餐人数</translation>
    </message>
    <message>
      <source>Direction of travel</source>
      <translation>行车方向</translation>
    </message>
    <message>
      <source>Directivity</source>
      <translation>垂向指向性修正</translation>
    </message>
    <message>
      <source>Directivity factor indoors</source>
      <translation>室内指向性因数</translation>
    </message>
    <message>
      <source>Directivity of train noise</source>
      <translation>列车噪声垂向指向性</translation>
    </message>
    <message>
      <source>Discharge ratio</source>
      <translation>排污系数</translation>
    </message>
    <message>
      <source>Discharged</source>
      <translation>排放量</translation>
    </message>
    <message>
      <source>Discharged in a year</source>
      <translation>年排放量</translation>
    </message>
    <message>
      <source>Dissolved oxygen</source>
      <translation>溶解氧</translation>
    </message>
    <message>
      <source>Dissolved oxygen has a lower limit. Write it as ≥3, or in the field lower.</source>
      <translation>溶解氧的标准值为下限。请写作 ≥3，或填入 lower 字段。</translation>
    </message>
    <message>
      <source>Dist. (m)</source>
      <translation>距离 (m)</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>距离</translation>
    </message>
    <message>
      <source>Distance at which the level holds</source>
      <translation>参考距离</translation>
    </message>
    <message>
      <source>Distance correction</source>
      <translation>距离衰减修正</translation>
    </message>
    <message>
      <source>Distance from that wall to the source</source>
      <translation>该墙面至声源的距离</translation>
    </message>
    <message>
      <source>Distance from the centreline, left positive (m)</source>
      <translation>距中心线距离，左侧为正 (m)</translation>
    </message>
    <message>
      <source>Distance from the façade (m)</source>
      <translation>距外墙距离 (m)</translation>
    </message>
    <message>
      <source>Distance from the source (m)</source>
      <translation>距声源的水平距离 (m)</translation>
    </message>
    <message>
      <source>Distance of the noise source level</source>
      <translation>噪声源强参考距离</translation>
    </message>
    <message>
      <source>Distance outside the edge (m)</source>
      <translation>距路缘的距离 (m)</translation>
    </message>
    <message>
      <source>Distance r (m)</source>
      <translation>距离 r（m）</translation>
    </message>
    <message>
      <source>Distance to that site</source>
      <translation>距该监测点位的距离</translation>
    </message>
    <message>
      <source>Distance to that wall</source>
      <translation>至该墙面的距离</translation>
    </message>
    <message>
      <source>Distance to the centreline</source>
      <translation>距中心线距离</translation>
    </message>
    <message>
      <source>Distance to the other track</source>
      <translation>线间距</translation>
    </message>
    <message>
      <source>Distance to the source</source>
      <translation>距振源距离</translation>
    </message>
    <message>
      <source>Distances and the height are those of the nearest building's wall; the ground is above the surface where the height is positive. Sides are looking up the chainage.</source>
      <translation>距离和高差按最近建筑的外墙量取；高差为正表示地面高于路面。方位按里程增加方向区分左右。</translation>
    </message>
    <message>
      <source>Distances are from the nearest building to each track's centreline.</source>
      <translation>距离为最近建筑至各线路中心线的水平距离。</translation>
    </message>
    <message>
      <source>Distances are from the nearest receptor to the centreline of its loudest source. The height difference is that of the ground there, above the road surface or rail head.</source>
      <translation>距离为最近预测点至其主要声源中心线的水平距离；高差为该处地面相对于路面或轨面的高度，地面较高为正。</translation>
    </message>
    <message>
      <source>Distances at which each group of shafts or towers complies</source>
      <translation>风亭、冷却塔噪声达标距离表</translation>
    </message>
    <message>
      <source>Distances at which each zone class is met</source>
      <translation>达标距离表</translation>
    </message>
    <message>
      <source>Distances at which the machines meet the boundary limit</source>
      <translation>机械噪声场界达标距离</translation>
    </message>
    <message>
      <source>Distances count from the first source layer that a line crosses.</source>
      <translation>距离自断面线穿过的第一个声源图层起算。</translation>
    </message>
    <message>
      <source>Distances of the table (m)</source>
      <translation>衰减表的距离 (m)</translation>
    </message>
    <message>
      <source>Divergence of train noise</source>
      <translation>列车噪声几何发散</translation>
    </message>
    <message>
      <source>Double-track tunnel</source>
      <translation>双线隧道</translation>
    </message>
    <message>
      <source>Down the chainage, as on a left line</source>
      <translation>向里程减小方向（同左线）</translation>
    </message>
    <message>
      <source>Drag to move. Click the plan, and the wheel zooms.</source>
      <translation>拖动可平移；单击图面后可用滚轮缩放。</translation>
    </message>
    <message>
      <source>Draw maps</source>
      <translation>绘制地图</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>图纸</translation>
    </message>
    <message>
      <source>Drawn: the widest view of any lane, in plan</source>
      <translation>图示为各车道平面张角的最大范围</translation>
    </message>
    <message>
      <source>Draws an outline round each group of sensitive buildings in the corridor, for the other tools to take as TARGETS.

A group is named from its buildings, else from the drawing's nearest place name, else by its chainage. Check the names and fill in the households before you go on.</source>
      <translation>为评价范围内每片敏感建筑绘制范围线，供其他工具用作 TARGETS。

名称依次取自建筑物名称、图纸上最近的地名或里程。继续计算前请核对名称并填写户数。</translation>
    </message>
    <message>
      <source>Draws the corridor outside which trains' vibration stays within its limits, for planners to keep new housing out of. Its width follows the depth, speed and curvature of each stretch.

Tracks need the same fields as for Rail vibration. Each polygon reaches the greater of its stretch's day and night distances.</source>
      <translation>绘制列车振动的达标范围（范围以外振动达标），供规划控制新建住宅。范围宽度随各区段的埋深、速度和曲线半径变化。

线路所需字段与“轨道交通振动”相同。每个面取该区段昼间、夜间达标距离的较大值。</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>测量时长</translation>
    </message>
    <message>
      <source>E, F</source>
      <translation>E、F</translation>
    </message>
    <message>
      <source>EIA Toolbox</source>
      <translation>EIA Toolbox 环评工具箱</translation>
    </message>
    <message>
      <source>EIA Toolbox needs more Python libraries. In the OSGeo4W Shell on Windows, or with QGIS's own Python elsewhere, run: python -m pip install {names}</source>
      <translation>EIA Toolbox 缺少 Python 库。请在 OSGeo4W Shell（Windows）中或用 QGIS 自带的 Python（其他系统）运行：python -m pip install {names}</translation>
    </message>
    <message>
      <source>EXTENT has no area. Give xmin,xmax,ymin,ymax.</source>
      <translation>EXTENT 的面积为零。请按 xmin,xmax,ymin,ymax 给出。</translation>
    </message>
    <message>
      <source>EXTENT lies outside the area of its CRS, or far from the layers.</source>
      <translation>EXTENT 超出其坐标系的适用范围，或远离各图层。</translation>
    </message>
    <message>
      <source>Each is a straight, endless line of that form at its median height, over flat ground with nothing in the way.</source>
      <translation>各路段按该形式的中位高度、无限长直线、平坦地面、无遮挡计算。</translation>
    </message>
    <message>
      <source>Each is assessed at its worst point, unless receptors are given.</source>
      <translation>未给出预测点时，每栋建筑按其最不利点评价。</translation>
    </message>
    <message>
      <source>Each is named after another line.</source>
      <translation>各工作表分别以不同的路线命名。</translation>
    </message>
    <message>
      <source>Each is the greatest at any point. From model to model, neither the forecast nor today's level is corrected, and both have the background.</source>
      <translation>均为各预测点中的最大值。模式计算增量中，预测值与现状值均不修正，且均叠加背景值。</translation>
    </message>
    <message>
      <source>Each of its entries is another source's stage.</source>
      <translation>所列各项都是其他声源的施工阶段。</translation>
    </message>
    <message>
      <source>Each of the stages that it lists</source>
      <translation>所列的各个阶段</translation>
    </message>
    <message>
      <source>Each point is the position that exceeds most, for its side, zone and row, and every floor is that position's. Distance and height are from its source's centreline and surface.</source>
      <translation>预测点为各方位、功能区和排次中超标量最大的位置，各楼层均取同一位置。距离、高差相对于声源的中心线和路面或轨面。</translation>
    </message>
    <message>
      <source>Each pollutant has the same fields as COD.</source>
      <translation>各污染物的字段均与 COD 相同。</translation>
    </message>
    <message>
      <source>Each row but the first and the last has a radius.</source>
      <translation>除首末两行外，各行都有半径。</translation>
    </message>
    <message>
      <source>Each row has its two chainages, or its middle and its length. It may give any field.</source>
      <translation>每行给出起讫桩号，或中心桩号和长度。也可给出任何字段。</translation>
    </message>
    <message>
      <source>Each row has the greatest distances of its stretches, which differ by under {step:g} m.</source>
      <translation>每行取所含各区段达标距离的最大值，各区段相差不足 {step:g} m。</translation>
    </message>
    <message>
      <source>Each row is the building and scenario that exceeded most, for its track.</source>
      <translation>每行为该线路原超标量最大的建筑及预测年。</translation>
    </message>
    <message>
      <source>Each row is the building that exceeds most, for its track and zone.</source>
      <translation>每行为该线路、该功能区内超标量最大的建筑。</translation>
    </message>
    <message>
      <source>Each row is the point with the highest concentration.</source>
      <translation>每行为浓度最高的预测点。</translation>
    </message>
    <message>
      <source>Each source field takes a number, a field or an expression; left empty, it is read from the field of its standard name. Buildings need height or floors.</source>
      <translation>声源的各项可填数值、字段名或表达式；留空时读取标准名称的字段。建筑物需要 height（高度）或 floors（层数）。</translation>
    </message>
    <message>
      <source>Each takes the levels of the site in its field site, or else of the nearest.</source>
      <translation>各要素采用其 site 字段所指点位的监测值，未指定时采用最近点位。</translation>
    </message>
    <message>
      <source>East</source>
      <translation>东</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>东坐标</translation>
    </message>
    <message>
      <source>Edge of class 4a</source>
      <translation>4a 类区边界</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>降噪效果</translation>
    </message>
    <message>
      <source>Elevated line</source>
      <translation>高架线</translation>
    </message>
    <message>
      <source>Elevation from the source</source>
      <translation>相对声源的仰角</translation>
    </message>
    <message>
      <source>Elevation grid</source>
      <translation>数字高程模型</translation>
    </message>
    <message>
      <source>Else it is on the centreline.</source>
      <translation>否则车流量集中于中心线。</translation>
    </message>
    <message>
      <source>Elsewhere</source>
      <translation>其他区域</translation>
    </message>
    <message>
      <source>Embankment</source>
      <translation>路堤</translation>
    </message>
    <message>
      <source>Embankment or cutting by the sign of elev, if not given</source>
      <translation>未给出时按 elev 的正负取路堤或路堑</translation>
    </message>
    <message>
      <source>Emission</source>
      <translation>源强</translation>
    </message>
    <message>
      <source>Emission L0, large</source>
      <translation>大型车源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, large, day</source>
      <translation>大型车昼间源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, large, night</source>
      <translation>大型车夜间源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, medium</source>
      <translation>中型车源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, medium, day</source>
      <translation>中型车昼间源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, medium, night</source>
      <translation>中型车夜间源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, small</source>
      <translation>小型车源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, small, day</source>
      <translation>小型车昼间源强 L0</translation>
    </message>
    <message>
      <source>Emission L0, small, night</source>
      <translation>小型车夜间源强 L0</translation>
    </message>
    <message>
      <source>Emission at 7.5 m (dB(A))</source>
      <translation>7.5 m 处源强 (dB(A))</translation>
    </message>
    <message>
      <source>Emission curve, large</source>
      <translation>大型车源强公式</translation>
    </message>
    <message>
      <source>Emission curve, medium</source>
      <translation>中型车源强公式</translation>
    </message>
    <message>
      <source>Emission curve, small</source>
      <translation>小型车源强公式</translation>
    </message>
    <message>
      <source>Emission curves</source>
      <translation>源强公式</translation>
    </message>
    <message>
      <source>Emission factors</source>
      <translation>排放因子</translation>
    </message>
    <message>
      <source>Emission factors are the standard's, of 2006, times {scale:g}.</source>
      <translation>排放因子取 2006 年规范推荐值的 {scale:g} 倍。</translation>
    </message>
    <message>
      <source>Emission of a large vehicle</source>
      <translation>大型车单车排放因子</translation>
    </message>
    <message>
      <source>Emission of a medium vehicle</source>
      <translation>中型车单车排放因子</translation>
    </message>
    <message>
      <source>Emission of a small vehicle</source>
      <translation>小型车单车排放因子</translation>
    </message>
    <message>
      <source>Empty for the highest band</source>
      <translation>最高一级为空</translation>
    </message>
    <message>
      <source>Empty for the lowest band</source>
      <translation>最低一级为空</translation>
    </message>
    <message>
      <source>Empty for what is not used</source>
      <translation>未使用的留空</translation>
    </message>
    <message>
      <source>Empty layers</source>
      <translation>空白图层</translation>
    </message>
    <message>
      <source>Empty on the row that sums the faintest sources</source>
      <translation>其余声源的合计行为空</translation>
    </message>
    <message>
      <source>End</source>
      <translation>结束时间</translation>
    </message>
    <message>
      <source>End of a curve</source>
      <translation>曲线终点</translation>
    </message>
    <message>
      <source>End of an arc</source>
      <translation>圆曲线终点</translation>
    </message>
    <message>
      <source>End of the stretch</source>
      <translation>终点里程</translation>
    </message>
    <message>
      <source>English</source>
      <translation>英文</translation>
    </message>
    <message>
      <source>Equivalent level</source>
      <translation>等效声级</translation>
    </message>
    <message>
      <source>Equivalent time</source>
      <translation>等效通过时间项</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>Error: {message}</source>
      <translation>错误：{message}</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>错误数</translation>
    </message>
    <message>
      <source>Errors to mend</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>Even within the class 4a strip. A stricter class holds over that.</source>
      <translation>位于 4a 类区范围内的也按此执行；所在功能区限值更严的从严。</translation>
    </message>
    <message>
      <source>Every forecast, if not given. All of them are judged.</source>
      <translation>未给出时按全部预测年设计。各预测年均参与达标判定。</translation>
    </message>
    <message>
      <source>Every line has a row of its own.</source>
      <translation>每条线都已有对应的行。</translation>
    </message>
    <message>
      <source>Every road is in a tunnel: the contribution is 0</source>
      <translation>道路均位于隧道内，贡献值为 0</translation>
    </message>
    <message>
      <source>Every stage</source>
      <translation>所有阶段</translation>
    </message>
    <message>
      <source>Every year</source>
      <translation>各预测年</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>示例</translation>
    </message>
    <message>
      <source>Exceedance</source>
      <translation>超标量</translation>
    </message>
    <message>
      <source>Exceedance (dB(A))</source>
      <translation>超标量 (dB(A))</translation>
    </message>
    <message>
      <source>Exceedance of Lmax, night</source>
      <translation>夜间 Lmax 超标量</translation>
    </message>
    <message>
      <source>Exceedance, day</source>
      <translation>昼间超标量</translation>
    </message>
    <message>
      <source>Exceedance, night</source>
      <translation>夜间超标量</translation>
    </message>
    <message>
      <source>Exceeds</source>
      <translation>超标</translation>
    </message>
    <message>
      <source>Excess</source>
      <translation>超标量</translation>
    </message>
    <message>
      <source>Excess (dB(A))</source>
      <translation>超标量 (dB(A))</translation>
    </message>
    <message>
      <source>Excess after</source>
      <translation>措施后超标量</translation>
    </message>
    <message>
      <source>Exhaust</source>
      <translation>汽车尾气</translation>
    </message>
    <message>
      <source>Existing</source>
      <translation>现状值</translation>
    </message>
    <message>
      <source>Existing barrier</source>
      <translation>既有声屏障</translation>
    </message>
    <message>
      <source>Existing level</source>
      <translation>现状点</translation>
    </message>
    <message>
      <source>Existing level (dB(A))</source>
      <translation>现状值 (dB(A))</translation>
    </message>
    <message>
      <source>Existing level, day</source>
      <translation>昼间现状值</translation>
    </message>
    <message>
      <source>Existing level, night</source>
      <translation>夜间现状值</translation>
    </message>
    <message>
      <source>Existing treatment</source>
      <translation>既有措施</translation>
    </message>
    <message>
      <source>Expressway</source>
      <translation>高速公路</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>范围</translation>
    </message>
    <message>
      <source>External distance</source>
      <translation>外距</translation>
    </message>
    <message>
      <source>FACTORS has no row for {pollutant} in scenario {name}.</source>
      <translation>FACTORS 中没有预测年 {name} 下 {pollutant} 的行。</translation>
    </message>
    <message>
      <source>FOLDER: {path} is no folder.</source>
      <translation>FOLDER：{path} 不是文件夹。</translation>
    </message>
    <message>
      <source>Facilities</source>
      <translation>沿线设施</translation>
    </message>
    <message>
      <source>Facility</source>
      <translation>设施</translation>
    </message>
    <message>
      <source>Factor of the distance term</source>
      <translation>距离衰减项系数</translation>
    </message>
    <message>
      <source>Factor of the speed correction</source>
      <translation>速度修正系数</translation>
    </message>
    <message>
      <source>Factor of the train speed correction</source>
      <translation>列车速度修正系数</translation>
    </message>
    <message>
      <source>Far term ({year})</source>
      <translation>运营远期（{year} 年）</translation>
    </message>
    <message>
      <source>Fats and oils</source>
      <translation>动植物油</translation>
    </message>
    <message>
      <source>Feature or row</source>
      <translation>要素或行</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>要素数</translation>
    </message>
    <message>
      <source>Features with the same value are one track; the id, if not given</source>
      <translation>取值相同的要素属同一线路；未给出时取 id</translation>
    </message>
    <message>
      <source>Few are in pairs, as “{first}” and “{second}” are.</source>
      <translation>只有少数成对，如“{first}”和“{second}”。</translation>
    </message>
    <message>
      <source>Field that groups buildings</source>
      <translation>建筑物分组字段</translation>
    </message>
    <message>
      <source>Fields of “{layer}”</source>
      <translation>“{layer}”的字段</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>图</translation>
    </message>
    <message>
      <source>Fill</source>
      <translation>填高</translation>
    </message>
    <message>
      <source>Fill in the answers. Save this beside the assessment's file, and name it there as ANSWERS.</source>
      <translation>请填写“答复”列，另存到评价文件旁，并在评价文件中将其写为 ANSWERS。</translation>
    </message>
    <message>
      <source>Fill or cut (m)</source>
      <translation>路基填挖高度 (m)</translation>
    </message>
    <message>
      <source>Find protected targets</source>
      <translation>识别保护目标</translation>
    </message>
    <message>
      <source>Finds the grade of vibration-reducing track that each stretch needs, with its chainages, length and cost. It then predicts again with the treatment, and lists the buildings that even the top grade cannot cure.

It takes the same input as Rail vibration, and its stretches can be given to that tool as TREATMENT.</source>
      <translation>确定各区段所需的轨道减振等级及其起止桩号、长度和投资，再按措施后的条件重新预测，并列出采用最高等级仍不能达标的建筑。

输入与“轨道交通振动”相同，所得区段可作为该工具的 TREATMENT。</translation>
    </message>
    <message>
      <source>First edge above the source</source>
      <translation>第一绕射边高出声源的高度</translation>
    </message>
    <message>
      <source>First edge from the source</source>
      <translation>第一绕射边距声源的距离</translation>
    </message>
    <message>
      <source>Fixes the speeds under jtg</source>
      <translation>采用 jtg 模式时车速取固定值</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>标记</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>楼层</translation>
    </message>
    <message>
      <source>Floor area that counts as a household (m²)</source>
      <translation>折合 1 户的建筑面积 (m²)</translation>
    </message>
    <message>
      <source>Floors over the limit</source>
      <translation>超标楼层数</translation>
    </message>
    <message>
      <source>Flow</source>
      <translation>流量项</translation>
    </message>
    <message>
      <source>Flows are from {low:.0f} to {high:.0f} vehicles an hour: all spread by {law}.</source>
      <translation>车流量为 {low:.0f}～{high:.0f} 辆/h，均按 {law} 衰减。</translation>
    </message>
    <message>
      <source>Flows are from {low:.0f} to {high:.0f} vehicles an hour: those under 300 spread by 15 lg, and the others by 10 lg.</source>
      <translation>车流量为 {low:.0f}～{high:.0f} 辆/h：不足 300 辆/h 的按 15 lg 衰减，其余按 10 lg 衰减。</translation>
    </message>
    <message>
      <source>Flows are of both directions. A ramp, or one of a road's two carriageways, has those of its own.</source>
      <translation>车流量为双向合计；匝道及分幅绘制的单幅道路为其自身的车流量。</translation>
    </message>
    <message>
      <source>Folder for the maps as PNG files</source>
      <translation>PNG 地图的输出文件夹</translation>
    </message>
    <message>
      <source>Folder of results</source>
      <translation>结果文件夹</translation>
    </message>
    <message>
      <source>Folder of the hand-over</source>
      <translation>设计资料文件夹</translation>
    </message>
    <message>
      <source>Foliage</source>
      <translation>绿化林带衰减</translation>
    </message>
    <message>
      <source>Footprints from a Chinese web map lie some hundred metres astray, and are converted.</source>
      <translation>取自国内网络地图的建筑轮廓有数百米偏移，按此纠偏。</translation>
    </message>
    <message>
      <source>Footprints; or points, if receptors are given.</source>
      <translation>建筑轮廓；已给出预测点时也可为点。</translation>
    </message>
    <message>
      <source>For METHOD=bands; all eight or none</source>
      <translation>用于倍频带法；八个频带须全填或全不填</translation>
    </message>
    <message>
      <source>For a building with sources indoors, which is then not sensitive unless it says so</source>
      <translation>用于有室内声源的建筑；该建筑默认不作为敏感建筑</translation>
    </message>
    <message>
      <source>For a sloping top, which is straight from bend to bend</source>
      <translation>用于顶部倾斜的声屏障，相邻折点间顶边为直线</translation>
    </message>
    <message>
      <source>For a table with a column for each band; indoor, if not given</source>
      <translation>用于每个频带一列的表格；未给出时为 indoor</translation>
    </message>
    <message>
      <source>For a vent or a tower, level holds at its equivalent size Dm</source>
      <translation>对风亭或冷却塔，level 为当量距离 Dm 处的声级</translation>
    </message>
    <message>
      <source>For air absorption in bands, in place of the climate's.</source>
      <translation>用于倍频带法的大气吸收，代替所选气候条件的取值。</translation>
    </message>
    <message>
      <source>For comparison</source>
      <translation>对照</translation>
    </message>
    <message>
      <source>For each road as if it were straight and endless, in WIND_SPEED and STABILITY.</source>
      <translation>各道路按无限长直线源，在 WIND_SPEED 和 STABILITY 条件下计算。</translation>
    </message>
    <message>
      <source>For each scenario: the greatest share of a limit, then each pollutant's contribution.</source>
      <translation>每个预测年依次为最大占标率和各污染物的贡献值。</translation>
    </message>
    <message>
      <source>For each that gains 3 dB. Above it, a target gets windows.</source>
      <translation>按降噪 3 dB 以上的户数分摊。超过此值时改用隔声窗。</translation>
    </message>
    <message>
      <source>For inputs that name none.</source>
      <translation>用于没有坐标系的输入。</translation>
    </message>
    <message>
      <source>For one machine, by HJ 2.4-2021: Lp1 = Lw + 10 lg(Q/4πr² + 4/R), Lp2 = Lp1 − (TL + 6), and the wall's power is Lp2 + 10 lg S′.</source>
      <translation>按单台设备计，依据 HJ 2.4-2021：Lp1 = Lw + 10 lg(Q/4πr² + 4/R)，Lp2 = Lp1 − (TL + 6)，墙体等效声功率级为 Lp2 + 10 lg S′。</translation>
    </message>
    <message>
      <source>For results with no protected targets. Give building or receptor to list each on its own.</source>
      <translation>用于没有保护目标的结果。填 building 或 receptor 则逐个列出。</translation>
    </message>
    <message>
      <source>For the contribution alone, rounded up. A limit that is not reached is still exceeded at the section's far end. A dash is a silent period.</source>
      <translation>仅按贡献值计算，向上取整。“未达标”表示至断面远端仍超标；“—”表示该时段无声源。</translation>
    </message>
    <message>
      <source>For the roads; if there are none, for the tracks or the plant.</source>
      <translation>用于道路；没有道路时，用于轨道线路或设备。</translation>
    </message>
    <message>
      <source>For the title.</source>
      <translation>用于报告标题。</translation>
    </message>
    <message>
      <source>For {zones}, the limit is not reached within at least one section.</source>
      <translation>{zones}至少在一个断面范围内未达标。</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>线路形式</translation>
    </message>
    <message>
      <source>Form and its height</source>
      <translation>线路形式（高度）</translation>
    </message>
    <message>
      <source>Form of the line</source>
      <translation>线路形式</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>公式</translation>
    </message>
    <message>
      <source>Formula of that screening</source>
      <translation>该遮挡衰减的计算公式</translation>
    </message>
    <message>
      <source>Frequency at which trains are screened (Hz)</source>
      <translation>列车噪声屏蔽计算频率 (Hz)</translation>
    </message>
    <message>
      <source>Frequency weighting</source>
      <translation>频率计权</translation>
    </message>
    <message>
      <source>From 1; each is 24 hours from the site's first record</source>
      <translation>从 1 起编号；自该点位第一条记录起每 24 h 为一天</translation>
    </message>
    <message>
      <source>From chainage</source>
      <translation>起点桩号</translation>
    </message>
    <message>
      <source>From model to model (dB)</source>
      <translation>模式计算增量（dB）</translation>
    </message>
    <message>
      <source>From source to receptor, across the edge that screens most</source>
      <translation>声源至预测点，经遮挡最大的绕射边</translation>
    </message>
    <message>
      <source>From the boundary (m)</source>
      <translation>距边界线 (m)</translation>
    </message>
    <message>
      <source>From the centreline (m)</source>
      <translation>距中心线 (m)</translation>
    </message>
    <message>
      <source>From the first vertex to the last; elev then holds in the middle</source>
      <translation>从起点到终点的变化量；此时 elev 是中点的值</translation>
    </message>
    <message>
      <source>From the height, if not given</source>
      <translation>未给出时按高度推算</translation>
    </message>
    <message>
      <source>From the nearest source (m)</source>
      <translation>距最近声源 (m)</translation>
    </message>
    <message>
      <source>From the project's centreline.</source>
      <translation>自本项目中心线起算。</translation>
    </message>
    <message>
      <source>From the receptor</source>
      <translation>自预测点起算</translation>
    </message>
    <message>
      <source>From the surface down; for all tracks, or by track and chainage. It overrides soil_vs.</source>
      <translation>自地表向下排列；可用于全部线路，也可按线路和桩号给出。优先于 soil_vs。</translation>
    </message>
    <message>
      <source>From the track's centre, in plan, whatever the level. 0 turns the rule off.</source>
      <translation>距线路中心线的水平距离，与振级无关。0 表示不采用此规则。</translation>
    </message>
    <message>
      <source>From {earlier} to {later} a flow passes 300 vehicles an hour, so the distance term changes between 15 lg and 10 lg, and some levels jump.</source>
      <translation>{earlier}至{later}，车流量跨过 300 辆/h，距离衰减项在 15 lg 与 10 lg 之间切换，部分预测值因此跳变。</translation>
    </message>
    <message>
      <source>Further correction</source>
      <translation>其他修正</translation>
    </message>
    <message>
      <source>GB 12348, by zone class</source>
      <translation>GB 12348，按功能区类别</translation>
    </message>
    <message>
      <source>GB 12523, 70/55 dB</source>
      <translation>GB 12523，70/55 dB</translation>
    </message>
    <message>
      <source>GB 3838 class IV, a river</source>
      <translation>GB 3838 IV 类，河流</translation>
    </message>
    <message>
      <source>GB 8978 grade 1</source>
      <translation>GB 8978 一级</translation>
    </message>
    <message>
      <source>GB 8978 grade 2</source>
      <translation>GB 8978 二级标准</translation>
    </message>
    <message>
      <source>GB 8978 grade 3, into a sewer</source>
      <translation>GB 8978 三级，排入污水管网</translation>
    </message>
    <message>
      <source>GCJ-02 (Amap, Tencent)</source>
      <translation>GCJ-02（高德、腾讯）</translation>
    </message>
    <message>
      <source>GDAL reports {count} more problems.</source>
      <translation>GDAL 另报告了 {count} 个问题。</translation>
    </message>
    <message>
      <source>GDAL reports: {message}</source>
      <translation>GDAL 报告：{message}</translation>
    </message>
    <message>
      <source>GROUP_BY is “{field}”, but none of the layers has that field.</source>
      <translation>GROUP_BY 为“{field}”，但各图层均无此字段。</translation>
    </message>
    <message>
      <source>General vibration control</source>
      <translation>一般减振</translation>
    </message>
    <message>
      <source>Give 0 to 360 degrees, or a point such as NNE.</source>
      <translation>请填写 0～360 度，或 NNE 等风向方位。</translation>
    </message>
    <message>
      <source>Give BUILDINGS or PARCELS.</source>
      <translation>请给出 BUILDINGS 或 PARCELS。</translation>
    </message>
    <message>
      <source>Give DEM or CONTOURS, not both.</source>
      <translation>DEM 和 CONTOURS 只能给出一个。</translation>
    </message>
    <message>
      <source>Give OUTPUT_XLSX, OUTPUT_HTML, OUTPUT_DOCX or OUTPUT_MAPS.</source>
      <translation>请给出 OUTPUT_XLSX、OUTPUT_HTML、OUTPUT_DOCX 或 OUTPUT_MAPS。</translation>
    </message>
    <message>
      <source>Give ROADS, TRACKS or SOURCES.</source>
      <translation>请给出 ROADS、TRACKS 或 SOURCES。</translation>
    </message>
    <message>
      <source>Give ROADS, TRACKS or both.</source>
      <translation>请给出 ROADS 或 TRACKS，也可同时给出。</translation>
    </message>
    <message>
      <source>Give SPECTRUM or SECONDARY_OFFSET, not both.</source>
      <translation>SPECTRUM 与 SECONDARY_OFFSET 只能给出其一。</translation>
    </message>
    <message>
      <source>Give WIND_FROM or WEATHER, not both.</source>
      <translation>WIND_FROM 与 WEATHER 只能给出其一。</translation>
    </message>
    <message>
      <source>Give a column for each pollutant, such as ph, cod, bod5 and nh3n.</source>
      <translation>每种污染物须有一列，如 ph、cod、bod5、nh3n。</translation>
    </message>
    <message>
      <source>Give a grade or a reduction.</source>
      <translation>请给出减振等级或减振量。</translation>
    </message>
    <message>
      <source>Give a removal rate or an outlet concentration, not both.</source>
      <translation>去除率与出水浓度只能给出其一。</translation>
    </message>
    <message>
      <source>Give at least one layer to check.</source>
      <translation>请至少给出一个待检查的图层。</translation>
    </message>
    <message>
      <source>Give both {own} and {measured}, or neither.</source>
      <translation>{own} 与 {measured} 须同时给出，或均不给出。</translation>
    </message>
    <message>
      <source>Give freq and vl for each band, or a column for each band from 16 to 200 Hz.</source>
      <translation>请给出各频带的 freq 和 vl，或按 16～200 Hz 每个频带一列给出。</translation>
    </message>
    <message>
      <source>Give it in metres, or 0 for a straight.</source>
      <translation>请以米为单位填写，直线填 0。</translation>
    </message>
    <message>
      <source>Give its two ends, or its middle and its length.</source>
      <translation>请给出起讫桩号，或中心桩号和长度。</translation>
    </message>
    <message>
      <source>Give machine, or level and ref_dist, or the sound power lw.</source>
      <translation>请填写 machine，或 level 与 ref_dist，或声功率级 lw。</translation>
    </message>
    <message>
      <source>Give outlet, side_a and side_b, diameter, or the equivalent size itself as ref_dist.</source>
      <translation>请给出 outlet、side_a 与 side_b、diameter 三者之一，或直接以 ref_dist 给出当量距离。</translation>
    </message>
    <message>
      <source>Give period (day or night), or the time of day as start.</source>
      <translation>请填写 period（昼间或夜间），或在 start 中填写时刻。</translation>
    </message>
    <message>
      <source>Give the distance at which level was measured.</source>
      <translation>请给出 level 的测点距离。</translation>
    </message>
    <message>
      <source>Give the height above the ground, not the altitude.</source>
      <translation>请填写离地高度，而非高程。</translation>
    </message>
    <message>
      <source>Give the hours in which the period's trains run, above 0.</source>
      <translation>请给出该时段内列车的运营小时数，且须大于 0。</translation>
    </message>
    <message>
      <source>Give the litres of sewage a person a day.</source>
      <translation>请给出每人每天的污水量（L）。</translation>
    </message>
    <message>
      <source>Give volume, water_use, or a head count such as people or staff.</source>
      <translation>请给出 volume、water_use，或 people、staff 等人数。</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>给定值</translation>
    </message>
    <message>
      <source>Gives any line layer the standard fields of tracks, and cuts it into stretches of constant speed, rail level, curve radius and track spacing.

Each field takes a number, a field or an expression. Left empty, it is read from a field of its standard name. Speed and rail level can come from a table by chainage, and the trains from the train plan. Radius and spacing are measured from the geometry where they are not given, and the gradient from the profile.

A value may differ by form: “tunnel: 81.7; viaduct: 72; 77.1” gives the last to the rest.</source>
      <translation>为任意线图层生成轨道的标准字段，并按速度、轨面高度、曲线半径和线间距分段。

每个字段可填数值、字段名或表达式；留空时读取同名的标准字段。速度和轨面高度可取自按里程排列的表格，列车对数可取自行车计划。未给出的曲线半径和线间距由图形量取，坡度由纵断面计算。

取值可按敷设方式分别给出，如“地下：81.7；高架：72；77.1”，最后一个值用于其余敷设方式。</translation>
    </message>
    <message>
      <source>Gives the arithmetic mean of the measured trains' VLzmax at each site, by day and by night, and judges it against GB 10070. Each row is one train.</source>
      <translation>分昼间和夜间，计算各测点实测列车 VLzmax 的算术平均值，并按 GB 10070 评价。每行对应一列列车。</translation>
    </message>
    <message>
      <source>Gives the concentrations that the row does not</source>
      <translation>该行未给出的浓度按此类别取值</translation>
    </message>
    <message>
      <source>Gives the contribution against distance from the centreline, the distance from which each zone class is met, and a vertical contour chart.

Draw a line across the source for a real section, with its ground, barriers and buildings. With no line, each road or railway gives a typical section of all its carriageways or tracks: straight, endless and with nothing in the way.</source>
      <translation>给出距中心线不同距离处的贡献值、各类声环境功能区的达标距离和垂直声场分布图。

绘制一条横穿声源的线，可得到计入地形、声屏障和建筑物的实际断面。未给出断面线时，每条道路或线路给出一个包含其全部车行道或股道的典型断面，按无限长直线、无遮挡计算。</translation>
    </message>
    <message>
      <source>Gives the floor, if none is</source>
      <translation>未给出楼层时据此确定楼层</translation>
    </message>
    <message>
      <source>Gives the standard index of each pollutant in each water sample, and each site's range, mean and share of samples over the limit. An index above 1 fails.

Each row is a sample, with a column for each pollutant in mg/L. Values under the detection limit may be written &lt;0.01, 0.01L or ND. A pollutant with no limit is never passed.</source>
      <translation>计算各水样中各污染物的标准指数，以及各点位的浓度范围、平均值和超标率。标准指数大于 1 即为超标。

每行一个水样，每种污染物一列，单位 mg/L。低于检出限的值可写作 &lt;0.01、0.01L 或 ND。没有标准值的污染物不判定为达标。</translation>
    </message>
    <message>
      <source>Go as far as</source>
      <translation>计算至</translation>
    </message>
    <message>
      <source>Grade 1</source>
      <translation>一级</translation>
    </message>
    <message>
      <source>Grade 2</source>
      <translation>二级</translation>
    </message>
    <message>
      <source>Grade 3</source>
      <translation>三级</translation>
    </message>
    <message>
      <source>Grade and scope</source>
      <translation>评价等级与评价范围表</translation>
    </message>
    <message>
      <source>Grade and scope of the assessment</source>
      <translation>评价等级与评价范围</translation>
    </message>
    <message>
      <source>Grade of the assessment</source>
      <translation>评价等级</translation>
    </message>
    <message>
      <source>Grade of vibration control</source>
      <translation>减振等级</translation>
    </message>
    <message>
      <source>Grade points, which curves round</source>
      <translation>变坡点，设有竖曲线</translation>
    </message>
    <message>
      <source>Gradient</source>
      <translation>纵坡</translation>
    </message>
    <message>
      <source>Gradient correction</source>
      <translation>纵坡修正</translation>
    </message>
    <message>
      <source>Greatest distance to the nearest site (m)</source>
      <translation>距最近监测点位的最大距离 (m)</translation>
    </message>
    <message>
      <source>Greatest exceedance</source>
      <translation>最大超标量</translation>
    </message>
    <message>
      <source>Greatest exceedance before treatment</source>
      <translation>措施前最大超标量</translation>
    </message>
    <message>
      <source>Greatest excess (dB)</source>
      <translation>最大超标量 (dB)</translation>
    </message>
    <message>
      <source>Greatest height (m)</source>
      <translation>最大高度 (m)</translation>
    </message>
    <message>
      <source>Greatest share of a limit</source>
      <translation>最大占标率</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>地面类型</translation>
    </message>
    <message>
      <source>Ground above the surface (m)</source>
      <translation>预测点与路面高差 (m)</translation>
    </message>
    <message>
      <source>Ground altitude</source>
      <translation>地面高程</translation>
    </message>
    <message>
      <source>Ground and foliage</source>
      <translation>地面效应与绿化林带</translation>
    </message>
    <message>
      <source>Ground areas</source>
      <translation>地面类型分区</translation>
    </message>
    <message>
      <source>Ground effect</source>
      <translation>地面效应衰减</translation>
    </message>
    <message>
      <source>Ground factor</source>
      <translation>地面因子</translation>
    </message>
    <message>
      <source>Ground factor in bands</source>
      <translation>倍频带法的地面因子</translation>
    </message>
    <message>
      <source>Ground method in bands</source>
      <translation>倍频带法的地面效应算法</translation>
    </message>
    <message>
      <source>Group of sources</source>
      <translation>声源组</translation>
    </message>
    <message>
      <source>Guesses</source>
      <translation>推断</translation>
    </message>
    <message>
      <source>Guesses about the input, and the analyst's answers</source>
      <translation>对输入资料的推断及评价人员的答复</translation>
    </message>
    <message>
      <source>Guesses that are settled or answered</source>
      <translation>已确定或已答复的推断</translation>
    </message>
    <message>
      <source>HIGH_FROM must not be above SPECIAL_FROM.</source>
      <translation>HIGH_FROM 不得大于 SPECIAL_FROM。</translation>
    </message>
    <message>
      <source>HJ 1358-2024</source>
      <translation>HJ 1358-2024</translation>
    </message>
    <message>
      <source>HJ 2.4-2021</source>
      <translation>HJ 2.4-2021</translation>
    </message>
    <message>
      <source>HJ 2034-2013</source>
      <translation>HJ 2034-2013</translation>
    </message>
    <message>
      <source>HJ 453-2018 has no grades for vibration</source>
      <translation>HJ 453-2018 对振动评价不划分等级</translation>
    </message>
    <message>
      <source>Half the detection limit, for a value under it</source>
      <translation>低于检出限时取检出限的一半</translation>
    </message>
    <message>
      <source>Has a class 4a strip</source>
      <translation>两侧划分 4a 类区</translation>
    </message>
    <message>
      <source>Has the directivity of a parapet</source>
      <translation>采用有挡板时的垂向指向性</translation>
    </message>
    <message>
      <source>Heavy goods vehicles</source>
      <translation>大货车</translation>
    </message>
    <message>
      <source>Heavy truck</source>
      <translation>重型运输车</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>距地面高度</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>高度 (m)</translation>
    </message>
    <message>
      <source>Height above each floor (m)</source>
      <translation>距各层楼面高度 (m)</translation>
    </message>
    <message>
      <source>Height above its base</source>
      <translation>自底部起算的高度</translation>
    </message>
    <message>
      <source>Height above the ground</source>
      <translation>离地高度</translation>
    </message>
    <message>
      <source>Height above the ground (m)</source>
      <translation>离地高度 (m)</translation>
    </message>
    <message>
      <source>Height above the source (m)</source>
      <translation>相对声源的高度 (m)</translation>
    </message>
    <message>
      <source>Height above the source's surface</source>
      <translation>与路面或轨面的高差</translation>
    </message>
    <message>
      <source>Height at the last vertex</source>
      <translation>终点高度</translation>
    </message>
    <message>
      <source>Height diff. (m)</source>
      <translation>高差 (m)</translation>
    </message>
    <message>
      <source>Height of the barrier that it replaces</source>
      <translation>被替换的既有声屏障高度</translation>
    </message>
    <message>
      <source>Height of the boundary's points (m)</source>
      <translation>厂界（场界）预测点高度 (m)</translation>
    </message>
    <message>
      <source>Height of the trees</source>
      <translation>林带高度</translation>
    </message>
    <message>
      <source>Heights above the ground (m)</source>
      <translation>离地高度 (m)</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>填写说明</translation>
    </message>
    <message>
      <source>Heritage building</source>
      <translation>文物建筑</translation>
    </message>
    <message>
      <source>High grade</source>
      <translation>高等减振</translation>
    </message>
    <message>
      <source>High grade from an exceedance of (dB)</source>
      <translation>采用高等减振的超标量下限 (dB)</translation>
    </message>
    <message>
      <source>High vibration control</source>
      <translation>高等减振</translation>
    </message>
    <message>
      <source>Highest</source>
      <translation>最大值</translation>
    </message>
    <message>
      <source>Highest VLzmax</source>
      <translation>VLzmax 最大值</translation>
    </message>
    <message>
      <source>Highest contribution</source>
      <translation>最大贡献值</translation>
    </message>
    <message>
      <source>Highest hour</source>
      <translation>最大小时值</translation>
    </message>
    <message>
      <source>Highest level (dB(A))</source>
      <translation>最大预测值 (dB(A))</translation>
    </message>
    <message>
      <source>Highest level after (dB(A))</source>
      <translation>措施后最大预测值 (dB(A))</translation>
    </message>
    <message>
      <source>Highest predicted</source>
      <translation>最大预测值</translation>
    </message>
    <message>
      <source>Highest reading, day</source>
      <translation>昼间最高读数</translation>
    </message>
    <message>
      <source>Highest reading, night</source>
      <translation>夜间最高读数</translation>
    </message>
    <message>
      <source>Highest standard index</source>
      <translation>最大标准指数</translation>
    </message>
    <message>
      <source>Hoarding</source>
      <translation>施工围挡</translation>
    </message>
    <message>
      <source>Hold schools and hospitals to 60/50 dB</source>
      <translation>学校、医院按 60/50 dB 执行</translation>
    </message>
    <message>
      <source>Hold schools and hospitals to 70/67 dB</source>
      <translation>学校、医院按 70/67 dB 执行</translation>
    </message>
    <message>
      <source>Homes</source>
      <translation>户数</translation>
    </message>
    <message>
      <source>Hospital</source>
      <translation>医院</translation>
    </message>
    <message>
      <source>Hour of the clock</source>
      <translation>时刻</translation>
    </message>
    <message>
      <source>Hourly levels at {site}</source>
      <translation>{site} 逐时监测结果</translation>
    </message>
    <message>
      <source>Hours of weather</source>
      <translation>逐时气象数据</translation>
    </message>
    <message>
      <source>Hours over the limit, day</source>
      <translation>昼间超标小时数</translation>
    </message>
    <message>
      <source>Hours over the limit, night</source>
      <translation>夜间超标小时数</translation>
    </message>
    <message>
      <source>Households</source>
      <translation>户数</translation>
    </message>
    <message>
      <source>Households affected</source>
      <translation>受影响户数</translation>
    </message>
    <message>
      <source>Households brought within the limit</source>
      <translation>措施后达标户数</translation>
    </message>
    <message>
      <source>Households by zone</source>
      <translation>不同功能区户数</translation>
    </message>
    <message>
      <source>Households over the limit</source>
      <translation>超标户数</translation>
    </message>
    <message>
      <source>Households over the limit after the measure</source>
      <translation>措施后超标户数</translation>
    </message>
    <message>
      <source>Households protected</source>
      <translation>措施后达标户数</translation>
    </message>
    <message>
      <source>Households still over the limit</source>
      <translation>仍超标户数</translation>
    </message>
    <message>
      <source>Households that gain 3 dB</source>
      <translation>降噪 3 dB 以上户数</translation>
    </message>
    <message>
      <source>How a profile counts its chainage beyond an equation</source>
      <translation>断链之后纵断面桩号的计法</translation>
    </message>
    <message>
      <source>How far a barrier runs past the buildings that it protects</source>
      <translation>声屏障在保护目标两端的延伸长度</translation>
    </message>
    <message>
      <source>How long each reading lasts</source>
      <translation>每次测量的时长</translation>
    </message>
    <message>
      <source>How many trains of each pair run on the one track</source>
      <translation>只画了一条线路时，每对列车中有几列在该线运行</translation>
    </message>
    <message>
      <source>How the volume was found</source>
      <translation>水量的确定依据</translation>
    </message>
    <message>
      <source>Hz</source>
      <translation>Hz</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>编号</translation>
    </message>
    <message>
      <source>If every stream gives its water use</source>
      <translation>各股废水均给出用水量时才有此值</translation>
    </message>
    <message>
      <source>If not given, each place gets its worst direction.</source>
      <translation>未给出时，各点取其最不利风向。</translation>
    </message>
    <message>
      <source>If not given: residential with households, and else from how the name ends</source>
      <translation>未填写时，有户数的按住宅处理，其余按名称结尾判断</translation>
    </message>
    <message>
      <source>If start has none. An empty cell continues the row above</source>
      <translation>用于 start 不含日期的情况；空单元格沿用上一行</translation>
    </message>
    <message>
      <source>If “{heading}” means it, rename it.</source>
      <translation>如“{heading}”即为该字段，请重命名。</translation>
    </message>
    <message>
      <source>Import a CAD drawing</source>
      <translation>导入 CAD 图纸</translation>
    </message>
    <message>
      <source>In a tunnel</source>
      <translation>隧道或地下线</translation>
    </message>
    <message>
      <source>In any year, the limits are met from {day} m by day and {night} m by night at most.</source>
      <translation>各预测年中，振动达标距离最远为昼间 {day} m、夜间 {night} m。</translation>
    </message>
    <message>
      <source>In any zone class that is less strict.</source>
      <translation>适用于限值较此宽松的各类功能区。</translation>
    </message>
    <message>
      <source>In both directions</source>
      <translation>双向合计</translation>
    </message>
    <message>
      <source>In dB, by GB/T 17247.2. Adiv = 20 lg d + 11. Abar sums the ways over the top and round both sides.</source>
      <translation>单位为 dB，依据 GB/T 17247.2。Adiv = 20 lg d + 11；Abar 为顶端及两侧绕射的合成。</translation>
    </message>
    <message>
      <source>In every row, the barriers chosen for the other targets are in place. What they take and what the measure takes add up to the fall from the level before.</source>
      <translation>各行均已计入其他保护目标采用的声屏障；其降噪量与本措施降噪量之和，即为相对措施前的总降噪量。</translation>
    </message>
    <message>
      <source>In place of a spectrum. Published reports imply -18.6 and -33.</source>
      <translation>用于代替频谱。由已公开的报告书反推得 -18.6 和 -33。</translation>
    </message>
    <message>
      <source>In place of one wind. It gives the highest hour and the mean.</source>
      <translation>用于代替单一风况，给出最大小时值和平均值。</translation>
    </message>
    <message>
      <source>In place of the elevation grid.</source>
      <translation>代替高程栅格。</translation>
    </message>
    <message>
      <source>In plan</source>
      <translation>按平面投影量取</translation>
    </message>
    <message>
      <source>In plan, along the reflected path</source>
      <translation>沿反射路径的平面距离</translation>
    </message>
    <message>
      <source>In that unit, its coordinates are those of a national grid.</source>
      <translation>按该单位，其坐标与国家坐标系相符。</translation>
    </message>
    <message>
      <source>In the building that the spectrum stands for, not on the tunnel wall.</source>
      <translation>指频谱所代表的建筑物室内的值，而非隧道壁处的值。</translation>
    </message>
    <message>
      <source>In the hand-over's folder, if not given.</source>
      <translation>未指定时保存在设计资料文件夹中。</translation>
    </message>
    <message>
      <source>In the last run</source>
      <translation>上次计算</translation>
    </message>
    <message>
      <source>In the nearest section, from the centreline; negative where the source is in sight</source>
      <translation>在最近剖面上自中心线量取；声源可见时为负</translation>
    </message>
    <message>
      <source>In the open, on {sections}, the limit is met only at up to {distance:.0f} m. Targets within that distance belong in the assessment.</source>
      <translation>{sections}在空旷条件下的达标距离最远为 {distance:.0f} m，评价范围应扩大至该距离。</translation>
    </message>
    <message>
      <source>In the open, on {sections}, the limit is not reached within the section.</source>
      <translation>空旷条件下，{sections}在断面范围内未达标。</translation>
    </message>
    <message>
      <source>In the row of a target's own site, the background is that site's: {sites}.</source>
      <translation>保护目标自有测点所在的一排，背景值取该测点的监测值：{sites}。</translation>
    </message>
    <message>
      <source>In the slant plane; the mean of the lanes</source>
      <translation>在斜面内量取，取各车道的平均值</translation>
    </message>
    <message>
      <source>In their own styles.</source>
      <translation>按其自身样式绘制。</translation>
    </message>
    <message>
      <source>In this run</source>
      <translation>本次计算</translation>
    </message>
    <message>
      <source>In whole decibels, for each source of the group; 0 where none is needed</source>
      <translation>取整数分贝，适用于组内每个声源；无需消声时为 0</translation>
    </message>
    <message>
      <source>Increment from model to model, day</source>
      <translation>昼间模式计算增量</translation>
    </message>
    <message>
      <source>Increment from model to model, night</source>
      <translation>夜间模式计算增量</translation>
    </message>
    <message>
      <source>Increment, day</source>
      <translation>昼间较现状增量</translation>
    </message>
    <message>
      <source>Increment, night</source>
      <translation>夜间较现状增量</translation>
    </message>
    <message>
      <source>Increments with and without the correction</source>
      <translation>修正前后的增量对比</translation>
    </message>
    <message>
      <source>Index of each sample</source>
      <translation>各水样的标准指数</translation>
    </message>
    <message>
      <source>Indoors</source>
      <translation>室内声源</translation>
    </message>
    <message>
      <source>Indoors, with the windows open, the limit is 10 dB(A) lower.</source>
      <translation>室内开窗测量时，限值低 10 dB(A)。</translation>
    </message>
    <message>
      <source>Industrial area</source>
      <translation>工业集中区</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>参数</translation>
    </message>
    <message>
      <source>Insertion loss</source>
      <translation>插入损失</translation>
    </message>
    <message>
      <source>Insertion loss to reach, in place of the limits (dB)</source>
      <translation>目标插入损失，代替标准限值 (dB)</translation>
    </message>
    <message>
      <source>Insertion loss, day</source>
      <translation>昼间插入损失</translation>
    </message>
    <message>
      <source>Insertion loss, night</source>
      <translation>夜间插入损失</translation>
    </message>
    <message>
      <source>Inside, Lp1 (dB(A))</source>
      <translation>室内声级 Lp1（dB(A)）</translation>
    </message>
    <message>
      <source>Insulation that a window needs</source>
      <translation>窗户所需隔声量</translation>
    </message>
    <message>
      <source>Interchange ramp</source>
      <translation>互通匝道</translation>
    </message>
    <message>
      <source>Intersection point</source>
      <translation>交点号</translation>
    </message>
    <message>
      <source>Intersection points</source>
      <translation>交点</translation>
    </message>
    <message>
      <source>It fills the same columns as the other rows.</source>
      <translation>该行所填的列与其他行相同。</translation>
    </message>
    <message>
      <source>It gives the speeds that the roads do not.</source>
      <translation>用于推算道路未给出的车速。</translation>
    </message>
    <message>
      <source>It goes with the field people, which is empty.</source>
      <translation>该值须与 people 字段同时使用，但 people 为空。</translation>
    </message>
    <message>
      <source>It has a date, but the site's first row has none.</source>
      <translation>此行有日期，而该点位的第一行没有。</translation>
    </message>
    <message>
      <source>It has a design profile.</source>
      <translation>它有设计纵断面。</translation>
    </message>
    <message>
      <source>It has a limit of velocity.</source>
      <translation>给出了容许振动速度。</translation>
    </message>
    <message>
      <source>It has a median, or four lanes or more.</source>
      <translation>该线有中央分隔带，或不少于四车道。</translation>
    </message>
    <message>
      <source>It has a road's name, and holds long lines.</source>
      <translation>图层名是路名，且含有长线。</translation>
    </message>
    <message>
      <source>It has a word for brick, concrete or steel in it.</source>
      <translation>名称中有砖、混凝土或钢等字样。</translation>
    </message>
    <message>
      <source>It has a word for timber, earth or a shed in it.</source>
      <translation>名称中有木、土或棚等字样。</translation>
    </message>
    <message>
      <source>It has altitudes, in Z or in labels.</source>
      <translation>含有高程（Z 值或注记）。</translation>
    </message>
    <message>
      <source>It has beds.</source>
      <translation>有床位数。</translation>
    </message>
    <message>
      <source>It has households.</source>
      <translation>有户数。</translation>
    </message>
    <message>
      <source>It has just their chainages, {range}.</source>
      <translation>其起讫桩号正是 {range}。</translation>
    </message>
    <message>
      <source>It has labels such as 砖2.</source>
      <translation>含有“砖2”一类的注记。</translation>
    </message>
    <message>
      <source>It has many small outlines.</source>
      <translation>它有大量小面积的轮廓。</translation>
    </message>
    <message>
      <source>It has no chainage label.</source>
      <translation>该线没有桩号注记。</translation>
    </message>
    <message>
      <source>It has no design profile.</source>
      <translation>它没有设计纵断面。</translation>
    </message>
    <message>
      <source>It has no households.</source>
      <translation>无户数。</translation>
    </message>
    <message>
      <source>It has no label of its own.</source>
      <translation>该轮廓内没有注记。</translation>
    </message>
    <message>
      <source>It has no labels that could say otherwise.</source>
      <translation>没有与之矛盾的注记。</translation>
    </message>
    <message>
      <source>It has no number.</source>
      <translation>该行没有数字。</translation>
    </message>
    <message>
      <source>It has no part, so there is nothing to assess.</source>
      <translation>文件中没有任何组成部分，无可评价的内容。</translation>
    </message>
    <message>
      <source>It has no train by day.</source>
      <translation>昼间没有列车。</translation>
    </message>
    <message>
      <source>It has no two chainage labels. A stake table as PROFILE gives its direction and its chainage, or else CHAIN0.</source>
      <translation>该线的桩号注记不足两个。可将逐桩坐标表作为 PROFILE 确定其方向和桩号，或给定 CHAIN0。</translation>
    </message>
    <message>
      <source>It has one lane.</source>
      <translation>该线只有一条车道。</translation>
    </message>
    <message>
      <source>It has outlines of the shape and size of houses.</source>
      <translation>含有形状和大小像房屋的轮廓。</translation>
    </message>
    <message>
      <source>It has points or level lines at many altitudes.</source>
      <translation>含有多种高程的点或等高的线。</translation>
    </message>
    <message>
      <source>It has pupils.</source>
      <translation>有师生人数。</translation>
    </message>
    <message>
      <source>It has ref_dist too, which is not used where plant is vent or tower.</source>
      <translation>同时填有 ref_dist，而按风亭或冷却塔计算时不使用该值。</translation>
    </message>
    <message>
      <source>It has the area of an outlet.</source>
      <translation>填有风口面积。</translation>
    </message>
    <message>
      <source>It has the most trains. The others are not added to it.</source>
      <translation>该列的列车数最多。其余各列未与之相加。</translation>
    </message>
    <message>
      <source>It has the size of a cooling tower.</source>
      <translation>填有冷却塔的尺寸。</translation>
    </message>
    <message>
      <source>It has the two ends of an earlier alignment.</source>
      <translation>其起终点与前面的一条路线相同。</translation>
    </message>
    <message>
      <source>It has {count:g} trains by day.</source>
      <translation>昼间有 {count:g} 列车。</translation>
    </message>
    <message>
      <source>It holds lines that are long enough to be roads.</source>
      <translation>含有长度足以作为道路的线。</translation>
    </message>
    <message>
      <source>It holds outside the ground areas. If it is not given, it is 0 for hard GROUND and 1 for soft.</source>
      <translation>用于地面分区之外。未填时，硬地面取 0，软地面取 1。</translation>
    </message>
    <message>
      <source>It holds texts.</source>
      <translation>含有文字。</translation>
    </message>
    <message>
      <source>It is a ramp, or one side of a road.</source>
      <translation>该线是匝道，或道路的一幅。</translation>
    </message>
    <message>
      <source>It is a side road, and the labels stand apart from it.</source>
      <translation>该线是辅路，且桩号注记离它较远。</translation>
    </message>
    <message>
      <source>It is a side road, with no chainage of its own.</source>
      <translation>该线是辅路，没有自己的桩号。</translation>
    </message>
    <message>
      <source>It is a usual name of such a structure.</source>
      <translation>这是该类结构的常用名称。</translation>
    </message>
    <message>
      <source>It is a word for the whole of the works.</source>
      <translation>该词表示整个施工期。</translation>
    </message>
    <message>
      <source>It is at another place in {layer}. Make all the runs on the same receptors.</source>
      <translation>该预测点在 {layer} 中的位置不同。各次计算请使用同一组预测点。</translation>
    </message>
    <message>
      <source>It is being built, and its label has no storeys.</source>
      <translation>该建筑在建，注记中没有层数。</translation>
    </message>
    <message>
      <source>It is called “{text}”.</source>
      <translation>其名称为“{text}”。</translation>
    </message>
    <message>
      <source>It is described as “{text}”.</source>
      <translation>其描述为“{text}”。</translation>
    </message>
    <message>
      <source>It is far from all the other altitudes.</source>
      <translation>它与其他高程都相差很大。</translation>
    </message>
    <message>
      <source>It is heard through the walls of the building that it lies in, which needs wall_tl</source>
      <translation>经所在建筑的墙体向外传播，该建筑须填 wall_tl</translation>
    </message>
    <message>
      <source>It is longer than from the start to the end.</source>
      <translation>该值大于起止时间之差。</translation>
    </message>
    <message>
      <source>It is marked as existing.</source>
      <translation>它标为现状。</translation>
    </message>
    <message>
      <source>It is more than this stream's {volume:g} m³ of sewage a day.</source>
      <translation>该值大于此股废水的日污水量 {volume:g} m³。</translation>
    </message>
    <message>
      <source>It is named as a left line.</source>
      <translation>其名称表明是左线。</translation>
    </message>
    <message>
      <source>It is named as a left or a right line.</source>
      <translation>其名称表明是左线或右线。</translation>
    </message>
    <message>
      <source>It is named as a right line.</source>
      <translation>其名称表明是右线。</translation>
    </message>
    <message>
      <source>It is neither a left nor a right line, so trains climb every slope.</source>
      <translation>未标明左线或右线，所有坡段均按上坡计。</translation>
    </message>
    <message>
      <source>It is not in the catalogue. The nearest names are: {names}.</source>
      <translation>源强表中没有此名称。相近的名称有：{names}。</translation>
    </message>
    <message>
      <source>It is not judged by night</source>
      <translation>夜间不评价</translation>
    </message>
    <message>
      <source>It is not tagged as a {kinds} that has traffic.</source>
      <translation>其标签不是通行车辆的 {kinds}。</translation>
    </message>
    <message>
      <source>It is not valid as UTF-8.</source>
      <translation>不是有效的 UTF-8 文本。</translation>
    </message>
    <message>
      <source>It is required, and has no default.</source>
      <translation>此项必填，没有默认值。</translation>
    </message>
    <message>
      <source>It is required.</source>
      <translation>此项必填。</translation>
    </message>
    <message>
      <source>It is row {row}.</source>
      <translation>位于第 {row} 行。</translation>
    </message>
    <message>
      <source>It is the longest of the lines that are no side road or ramp.</source>
      <translation>除辅路、匝道外，该线最长。</translation>
    </message>
    <message>
      <source>It is too large to look through, and may lack centrelines or buildings.</source>
      <translation>图纸过大，未逐一查看，其中可能没有中线或建筑物。</translation>
    </message>
    <message>
      <source>It is written again further along.</source>
      <translation>沿线另一处也标有此名。</translation>
    </message>
    <message>
      <source>It is written as a list.</source>
      <translation>其写法是并列的几项。</translation>
    </message>
    <message>
      <source>It is {length:.0f} m long.</source>
      <translation>其长度为 {length:.0f} m。</translation>
    </message>
    <message>
      <source>It is {size:.0f} units across.</source>
      <translation>图幅约 {size:.0f} 个单位。</translation>
    </message>
    <message>
      <source>It is “{name}”, cut as a shapefile cuts it.</source>
      <translation>它是“{name}”被 Shapefile 截短后的写法。</translation>
    </message>
    <message>
      <source>It leaves empty a column that all other rows fill.</source>
      <translation>其他各行都填写的某一列，该行为空。</translation>
    </message>
    <message>
      <source>It lies behind row {row}. Chainages must rise; for an equation, give BREAKS.</source>
      <translation>它小于第 {row} 行的桩号。桩号应递增；如有断链，请给出 BREAKS。</translation>
    </message>
    <message>
      <source>It lies beyond row {row}, which follows it.</source>
      <translation>其桩号大于随后的第 {row} 行。</translation>
    </message>
    <message>
      <source>It lies by the main line.</source>
      <translation>该线位于主线旁。</translation>
    </message>
    <message>
      <source>It lies in no footprint of BUILDINGS.</source>
      <translation>该声源不在任何建筑物轮廓（BUILDINGS）内。</translation>
    </message>
    <message>
      <source>It lies in the class 4a strip of a road or a track.</source>
      <translation>位于道路或轨道的 4a 类区内。</translation>
    </message>
    <message>
      <source>It lies over 6 m deep, or over 5 m high.</source>
      <translation>其埋深超过 6 m，或高出地面 5 m 以上。</translation>
    </message>
    <message>
      <source>It lies round the sources.</source>
      <translation>它围住了声源。</translation>
    </message>
    <message>
      <source>It lies {apart:.0f} m from {other} in row {row}, so its place has the chainage {right}.</source>
      <translation>它距第 {row} 行的 {other} 为 {apart:.0f} m，按位置其桩号应为 {right}。</translation>
    </message>
    <message>
      <source>It lies {off:.0f} m beyond the line, far from the next row.</source>
      <translation>它超出线路 {off:.0f} m，且远离相邻的行。</translation>
    </message>
    <message>
      <source>It may stand in place of start</source>
      <translation>可代替开始时间</translation>
    </message>
    <message>
      <source>It must be a number in {unit}.</source>
      <translation>须为以 {unit} 为单位的数值。</translation>
    </message>
    <message>
      <source>It must be a number.</source>
      <translation>须为数值。</translation>
    </message>
    <message>
      <source>It must be a whole number.</source>
      <translation>须为整数。</translation>
    </message>
    <message>
      <source>It must be at most water_use.</source>
      <translation>不得大于 water_use。</translation>
    </message>
    <message>
      <source>It must be at most {most:g}.</source>
      <translation>不得大于 {most:g}。</translation>
    </message>
    <message>
      <source>It must be from {least:g} to {most:g}.</source>
      <translation>须在 {least:g}～{most:g} 之间。</translation>
    </message>
    <message>
      <source>It must be greater than 0.</source>
      <translation>须大于 0。</translation>
    </message>
    <message>
      <source>It must be greater than chain_from.</source>
      <translation>须大于 chain_from。</translation>
    </message>
    <message>
      <source>It must be greater than the lower limit.</source>
      <translation>须大于下限值。</translation>
    </message>
    <message>
      <source>It must be less than width, which includes it.</source>
      <translation>须小于 width（width 已包含此宽度）。</translation>
    </message>
    <message>
      <source>It must be mended, and may hide values that are still to be typed: {problem}</source>
      <translation>该表须先修正，修正前无法确定是否还有参数需要填写：{problem}</translation>
    </message>
    <message>
      <source>It must be more than 0 and less than 1.</source>
      <translation>须大于 0 且小于 1。</translation>
    </message>
    <message>
      <source>It must be one of: {choices}.</source>
      <translation>须为以下之一：{choices}。</translation>
    </message>
    <message>
      <source>It must not be negative.</source>
      <translation>不得为负值。</translation>
    </message>
    <message>
      <source>It only numbers the columns.</source>
      <translation>该行只是栏号。</translation>
    </message>
    <message>
      <source>It overlaps or comes before the row above. Put the rows in order, or give dates.</source>
      <translation>与上一行的时间重叠或早于上一行。请按时间排序，或给出日期。</translation>
    </message>
    <message>
      <source>It overlaps row {row}, which runs until {end}. Correct the time, or give minutes.</source>
      <translation>与第 {row} 行（至 {end} 结束）的时间重叠。请更正时间，或给出 minutes。</translation>
    </message>
    <message>
      <source>It says “{text}”.</source>
      <translation>表中写有“{text}”。</translation>
    </message>
    <message>
      <source>It says “{word}”.</source>
      <translation>该行写有“{word}”。</translation>
    </message>
    <message>
      <source>It seems to be a {suffix} file. Give its name that ending.</source>
      <translation>该文件似为 {suffix} 文件，请将扩展名改为此后缀。</translation>
    </message>
    <message>
      <source>It seems to be {kind}.</source>
      <translation>该文件可能是{kind}。</translation>
    </message>
    <message>
      <source>It splits the rows as well as the headings.</source>
      <translation>表头和数据行都能按它分列。</translation>
    </message>
    <message>
      <source>It stands below all the other rows.</source>
      <translation>该行位于所有其他行之下。</translation>
    </message>
    <message>
      <source>It takes a way of its own.</source>
      <translation>其走向与其他路线不同。</translation>
    </message>
    <message>
      <source>It then screens no other kind of source</source>
      <translation>填写后不遮挡其他种类的声源</translation>
    </message>
    <message>
      <source>It was given as a source of noise.</source>
      <translation>它是作为噪声源给出的。</translation>
    </message>
    <message>
      <source>Its CAD layer is one of such roads.</source>
      <translation>其 CAD 图层正是此类道路的图层。</translation>
    </message>
    <message>
      <source>Its CAD layer is one of the project's centrelines.</source>
      <translation>所在 CAD 图层是本项目的中线图层。</translation>
    </message>
    <message>
      <source>Its Z and its labels agree.</source>
      <translation>Z 值与注记一致。</translation>
    </message>
    <message>
      <source>Its Z and its labels differ by {gap:.1f} m.</source>
      <translation>Z 值与注记相差 {gap:.1f} m。</translation>
    </message>
    <message>
      <source>Its Z was scaled as its plan was, but may be in metres.</source>
      <translation>Z 值已随平面一同缩放，但它可能本来就以米计。</translation>
    </message>
    <message>
      <source>Its buildings are {size:.0f} units across.</source>
      <translation>建筑物的尺寸约 {size:.0f} 个单位。</translation>
    </message>
    <message>
      <source>Its bytes are valid in that encoding.</source>
      <translation>其字节符合该编码。</translation>
    </message>
    <message>
      <source>Its category is “{text}”.</source>
      <translation>其类型为“{text}”。</translation>
    </message>
    <message>
      <source>Its chainage has the prefix {prefix}.</source>
      <translation>其里程冠号为 {prefix}。</translation>
    </message>
    <message>
      <source>Its chainages are shorter than the straight distances.</source>
      <translation>其桩号差小于直线距离。</translation>
    </message>
    <message>
      <source>Its chainages are {apart:.0f} m apart, but its length is {length:g} m.</source>
      <translation>其起讫桩号相差 {apart:.0f} m，但长度为 {length:g} m。</translation>
    </message>
    <message>
      <source>Its chainages fit the distances between its rows.</source>
      <translation>其桩号差与各行之间的距离相符。</translation>
    </message>
    <message>
      <source>Its characters are usual ones in {encoding}.</source>
      <translation>按 {encoding} 解码均为常用字符。</translation>
    </message>
    <message>
      <source>Its curve reaches {reach:.0f} m to each side, into the next one or past the next point.</source>
      <translation>其竖曲线切线长 {reach:.0f} m，与相邻竖曲线重叠或越过了相邻变坡点。</translation>
    </message>
    <message>
      <source>Its curves lie where the gradient changes, and have room.</source>
      <translation>竖曲线都在变坡处，且能布设。</translation>
    </message>
    <message>
      <source>Its curves would have no room, or no change of gradient.</source>
      <translation>竖曲线无法布设，或所在处坡度不变。</translation>
    </message>
    <message>
      <source>Its day and month could be either way round. Write it as 2025-03-06.</source>
      <translation>无法区分月和日。请写作 2025-03-06 的形式。</translation>
    </message>
    <message>
      <source>Its daytime has {hours:g} hours, and the standard's has 16.</source>
      <translation>其昼间为 {hours:g} 小时，而标准规定为 16 小时。</translation>
    </message>
    <message>
      <source>Its eastings, such as {east:.0f}, would lie far outside the CRS.</source>
      <translation>其横坐标（如 {east:.0f}）将远在该坐标系范围之外。</translation>
    </message>
    <message>
      <source>Its first time is midnight, or begins the day or the night.</source>
      <translation>首个时刻为零点，或昼间、夜间的起点。</translation>
    </message>
    <message>
      <source>Its header says {value}.</source>
      <translation>文件头注明为 {value}。</translation>
    </message>
    <message>
      <source>Its heading names a height.</source>
      <translation>表头指的是高度。</translation>
    </message>
    <message>
      <source>Its heading says so.</source>
      <translation>表头已注明。</translation>
    </message>
    <message>
      <source>Its heading says {found}, but it must be a plain number.</source>
      <translation>表头标注为 {found}，但此列应为不带单位的数。</translation>
    </message>
    <message>
      <source>Its heading says {found}, but it must be in {unit}.</source>
      <translation>表头所注单位为 {found}，但须以 {unit} 为单位。</translation>
    </message>
    <message>
      <source>Its headings are then known ones.</source>
      <translation>这样读出的表头可以识别。</translation>
    </message>
    <message>
      <source>Its hours overlap those of row {row}.</source>
      <translation>其时段与第 {row} 行重叠。</translation>
    </message>
    <message>
      <source>Its kind is “{text}”.</source>
      <translation>其类型为“{text}”。</translation>
    </message>
    <message>
      <source>Its labels disagree, so the most storeys that are believable are taken.</source>
      <translation>注记互不一致，取其中可信的最大层数。</translation>
    </message>
    <message>
      <source>Its labels rise that way.</source>
      <translation>桩号沿该方向增大。</translation>
    </message>
    <message>
      <source>Its lanes are given for one direction.</source>
      <translation>其车道数按单向给出。</translation>
    </message>
    <message>
      <source>Its lanes cannot be halved.</source>
      <translation>其车道数不能平分。</translation>
    </message>
    <message>
      <source>Its length, about its middle or from its start</source>
      <translation>长度（自中心桩号或起点量起）</translation>
    </message>
    <message>
      <source>Its marks of hundreds of metres rise that way.</source>
      <translation>百米标沿该方向增大。</translation>
    </message>
    <message>
      <source>Its middle</source>
      <translation>中心</translation>
    </message>
    <message>
      <source>Its middle and one of its ends fit its length.</source>
      <translation>其中心桩号和一端的桩号与长度相符。</translation>
    </message>
    <message>
      <source>Its name ends as that of such a place does.</source>
      <translation>名称的结尾符合此类场所。</translation>
    </message>
    <message>
      <source>Its name fits.</source>
      <translation>其名称相符。</translation>
    </message>
    <message>
      <source>Its name has a usual word, among others that leave it in doubt.</source>
      <translation>图层名含有常用词，但其余的词使其存疑。</translation>
    </message>
    <message>
      <source>Its name has a word for another use, but does not end in it.</source>
      <translation>名称中含有其他用途的词，但不以它结尾。</translation>
    </message>
    <message>
      <source>Its name has the word in it.</source>
      <translation>名称中有该设备的字样。</translation>
    </message>
    <message>
      <source>Its name has “{word}”.</source>
      <translation>其名称含有“{word}”。</translation>
    </message>
    <message>
      <source>Its name is a word for the present.</source>
      <translation>其名称表示现状。</translation>
    </message>
    <message>
      <source>Its name is also that of a place where people live.</source>
      <translation>该名称也可能是有人居住的场所。</translation>
    </message>
    <message>
      <source>Its name is that of a depot's track.</source>
      <translation>其名称是车辆基地线路的名称。</translation>
    </message>
    <message>
      <source>Its name is that of a layer that is needed.</source>
      <translation>图层名表明这是需要用到的图层。</translation>
    </message>
    <message>
      <source>Its name is usual for that.</source>
      <translation>图层名是该用途的常用名。</translation>
    </message>
    <message>
      <source>Its name says “{word}”.</source>
      <translation>其名称含“{word}”。</translation>
    </message>
    <message>
      <source>Its name stands in the column for those.</source>
      <translation>其名称列在该类构造物的名称栏中。</translation>
    </message>
    <message>
      <source>Its name suggests that.</source>
      <translation>从名称看如此。</translation>
    </message>
    <message>
      <source>Its name tells of boarders.</source>
      <translation>名称表明有寄宿生。</translation>
    </message>
    <message>
      <source>Its name tells of no other use.</source>
      <translation>名称未表明其他用途。</translation>
    </message>
    <message>
      <source>Its note tells of boarders.</source>
      <translation>备注表明有寄宿生。</translation>
    </message>
    <message>
      <source>Its number does not fit its structure or its size, or stands apart from its label.</source>
      <translation>该数字与其结构或面积不符，或远离结构注记。</translation>
    </message>
    <message>
      <source>Its numbers sum up the rows above it.</source>
      <translation>其数值是以上各行的汇总。</translation>
    </message>
    <message>
      <source>Its outlines hold labels such as 砖2.</source>
      <translation>其轮廓内有“砖2”一类的注记。</translation>
    </message>
    <message>
      <source>Its printed length</source>
      <translation>表列桥长</translation>
    </message>
    <message>
      <source>Its receptors within 5 m of the sites; without SITES, those that have the sites' ids.</source>
      <translation>取其中距监测点位 5 m 以内的预测点；未给出 SITES 时，取编号与点位相同的预测点。</translation>
    </message>
    <message>
      <source>Its row says “{text}”.</source>
      <translation>该行写有“{text}”。</translation>
    </message>
    <message>
      <source>Its rows are for the left and the right side.</source>
      <translation>各行分别为左幅和右幅。</translation>
    </message>
    <message>
      <source>Its rows are named as intersection points.</source>
      <translation>各行以交点命名。</translation>
    </message>
    <message>
      <source>Its rows at 06:00 and 22:00 name their periods.</source>
      <translation>06:00 和 22:00 的记录注明了昼夜。</translation>
    </message>
    <message>
      <source>Its rows have curves.</source>
      <translation>各行带有曲线要素。</translation>
    </message>
    <message>
      <source>Its shapes are of the size of buildings.</source>
      <translation>其图形的大小与建筑物相当。</translation>
    </message>
    <message>
      <source>Its sound power (dB(A))</source>
      <translation>等效声功率级（dB(A)）</translation>
    </message>
    <message>
      <source>Its spans are {text}.</source>
      <translation>其孔跨为 {text}。</translation>
    </message>
    <message>
      <source>Its spans make {spans:g} m, but its length is {length:g} m.</source>
      <translation>孔跨合计 {spans:g} m，而表列桥长为 {length:g} m。</translation>
    </message>
    <message>
      <source>Its start</source>
      <translation>起点</translation>
    </message>
    <message>
      <source>Its subfolders are read too.</source>
      <translation>子文件夹一并读取。</translation>
    </message>
    <message>
      <source>Its table says “{text}”.</source>
      <translation>所在表格写有“{text}”。</translation>
    </message>
    <message>
      <source>Its times have AM and PM, as American ones do.</source>
      <translation>时间带有 AM、PM，是美式写法。</translation>
    </message>
    <message>
      <source>Its two chainages</source>
      <translation>起讫桩号</translation>
    </message>
    <message>
      <source>Its unit is {unit}.</source>
      <translation>其单位为 {unit}。</translation>
    </message>
    <message>
      <source>Its values are near the ground's altitudes.</source>
      <translation>其数值接近地面高程。</translation>
    </message>
    <message>
      <source>Its values are usual ones for that field.</source>
      <translation>其数值在该字段的常见范围内。</translation>
    </message>
    <message>
      <source>Its values, such as {value:g}, are too great for heights.</source>
      <translation>其数值（如 {value:g}）作为高度过大。</translation>
    </message>
    <message>
      <source>Its x and y seem to be swapped.</source>
      <translation>其 x、y 坐标疑似颠倒。</translation>
    </message>
    <message>
      <source>Its x is as large as a northing, and its y as an easting.</source>
      <translation>其 x 的量级像北坐标，y 像东坐标。</translation>
    </message>
    <message>
      <source>Its {level:g} dB is a calibrator's level.</source>
      <translation>其 {level:g} dB 是声校准器的声级。</translation>
    </message>
    <message>
      <source>JSON that is damaged, or is not GeoJSON</source>
      <translation>已损坏的 JSON，或不是 GeoJSON</translation>
    </message>
    <message>
      <source>JTG B03-2006</source>
      <translation>JTG B03-2006</translation>
    </message>
    <message>
      <source>Joining the parts' lines</source>
      <translation>合并各部分的线路</translation>
    </message>
    <message>
      <source>Jointed rail</source>
      <translation>有缝线路</translation>
    </message>
    <message>
      <source>Junction addition</source>
      <translation>交叉路口附加量</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>标识</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>千米</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>类别</translation>
    </message>
    <message>
      <source>Kind of area (GB 10070)</source>
      <translation>适用地带（GB 10070）</translation>
    </message>
    <message>
      <source>Kind of motor</source>
      <translation>电机类型</translation>
    </message>
    <message>
      <source>Kind of plant</source>
      <translation>设备类型</translation>
    </message>
    <message>
      <source>Kind of site</source>
      <translation>测点所处环境</translation>
    </message>
    <message>
      <source>Kind of source</source>
      <translation>声源类型</translation>
    </message>
    <message>
      <source>Kind of structure</source>
      <translation>构造物类型</translation>
    </message>
    <message>
      <source>Kind of tunnel</source>
      <translation>隧道型式</translation>
    </message>
    <message>
      <source>Kind of wastewater</source>
      <translation>废水类别</translation>
    </message>
    <message>
      <source>Known volume of sewage</source>
      <translation>已知污水量</translation>
    </message>
    <message>
      <source>L/d</source>
      <translation>L/d</translation>
    </message>
    <message>
      <source>L0; with several classes, their energy mean weighted by N/V</source>
      <translation>即 L0；有多种车型时，取按 N/V 加权的能量平均值</translation>
    </message>
    <message>
      <source>L10</source>
      <translation>L10</translation>
    </message>
    <message>
      <source>L50</source>
      <translation>L50</translation>
    </message>
    <message>
      <source>L90</source>
      <translation>L90</translation>
    </message>
    <message>
      <source>LAS</source>
      <translation>LAS</translation>
    </message>
    <message>
      <source>LAYERS holds no layer that can be opened.</source>
      <translation>LAYERS 中没有可打开的图层。</translation>
    </message>
    <message>
      <source>LAYERS needs two results or more.</source>
      <translation>LAYERS 须至少包含两个结果图层。</translation>
    </message>
    <message>
      <source>LIMITS: “{entry}” cannot be read. Write class, day and night as 2=60/50.</source>
      <translation>LIMITS：无法识别“{entry}”。请按 2=60/50 的形式填写类别及昼间、夜间限值。</translation>
    </message>
    <message>
      <source>Label in the drawing</source>
      <translation>图上注记</translation>
    </message>
    <message>
      <source>Labels just outside an outline</source>
      <translation>紧靠轮廓外侧的注记</translation>
    </message>
    <message>
      <source>Laid for</source>
      <translation>保护对象</translation>
    </message>
    <message>
      <source>LandXML counts so.</source>
      <translation>LandXML 按此计算桩号。</translation>
    </message>
    <message>
      <source>Lanes</source>
      <translation>车道数</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>语言</translation>
    </message>
    <message>
      <source>Large</source>
      <translation>大型车</translation>
    </message>
    <message>
      <source>Large vehicles</source>
      <translation>大型车流量</translation>
    </message>
    <message>
      <source>Large vehicles, day</source>
      <translation>昼间大型车流量</translation>
    </message>
    <message>
      <source>Large vehicles, night</source>
      <translation>夜间大型车流量</translation>
    </message>
    <message>
      <source>Last edge above the source</source>
      <translation>最后绕射边高出声源的高度</translation>
    </message>
    <message>
      <source>Last edge from the source</source>
      <translation>最后绕射边距声源的距离</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>图层</translation>
    </message>
    <message>
      <source>Lead</source>
      <translation>铅</translation>
    </message>
    <message>
      <source>Least distance (m)</source>
      <translation>最近距离 (m)</translation>
    </message>
    <message>
      <source>Least distance to the centreline</source>
      <translation>距中心线最近距离</translation>
    </message>
    <message>
      <source>Least height (m)</source>
      <translation>最小高度 (m)</translation>
    </message>
    <message>
      <source>Least length of a reading</source>
      <translation>单次监测最短时长</translation>
    </message>
    <message>
      <source>Leave out the barriers whose status is new</source>
      <translation>不计状态为“新建”的声屏障</translation>
    </message>
    <message>
      <source>Leave the row out</source>
      <translation>不使用该行</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>左侧</translation>
    </message>
    <message>
      <source>Left and right are seen up the chainage. A target's distance is from its outline to the centreline. Darker traffic is nearer the road's capacity.</source>
      <translation>左、右侧按桩号增大方向区分。保护目标后的距离为其范围线至中心线的距离。车流量的底色越深，越接近道路通行能力。</translation>
    </message>
    <message>
      <source>Left carriageway's share</source>
      <translation>左幅交通量占比</translation>
    </message>
    <message>
      <source>Left, {row}</source>
      <translation>左侧{row}</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>长度</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>长度 (m)</translation>
    </message>
    <message>
      <source>Length of a curve</source>
      <translation>曲线长</translation>
    </message>
    <message>
      <source>Length of a rectangular tower</source>
      <translation>矩形冷却塔长度</translation>
    </message>
    <message>
      <source>Length of a spiral</source>
      <translation>缓和曲线长</translation>
    </message>
    <message>
      <source>Length of an arc</source>
      <translation>圆曲线长</translation>
    </message>
    <message>
      <source>Length of the second spiral</source>
      <translation>第二缓和曲线长</translation>
    </message>
    <message>
      <source>Lengths are by chainage. A target's protected households are counted at its first wall.</source>
      <translation>长度按里程计。每处保护目标的达标户数计入其第一段声屏障。</translation>
    </message>
    <message>
      <source>Leq is above its Lmax, or below its L90. Check the row.</source>
      <translation>Leq 高于 Lmax 或低于 L90。请核对该行。</translation>
    </message>
    <message>
      <source>Less than 10 minutes of the day were measured: it is not passed</source>
      <translation>昼间测量不足 10 分钟，不判为达标</translation>
    </message>
    <message>
      <source>Less than 10 minutes of the night were measured: it is not passed</source>
      <translation>夜间测量不足 10 分钟，不判为达标</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>等效声级</translation>
    </message>
    <message>
      <source>Level (dB(A))</source>
      <translation>贡献值 (dB(A))</translation>
    </message>
    <message>
      <source>Level against distance</source>
      <translation>噪声随距离的衰减</translation>
    </message>
    <message>
      <source>Level at a distance (dB(A))</source>
      <translation>不同距离处的噪声级 (dB(A))</translation>
    </message>
    <message>
      <source>Level from each source</source>
      <translation>各声源的贡献值</translation>
    </message>
    <message>
      <source>Level of the interval</source>
      <translation>单个记录间隔的声级</translation>
    </message>
    <message>
      <source>Level with all machines running</source>
      <translation>机械同时运行时的声级</translation>
    </message>
    <message>
      <source>Level within a catalogue's range</source>
      <translation>源强范围内的取值</translation>
    </message>
    <message>
      <source>Levels across the source</source>
      <translation>水平声场</translation>
    </message>
    <message>
      <source>Levels are LAeq,Tp indoors in dB(A); limits are of JGJ/T 170-2009.</source>
      <translation>表中为室内 LAeq,Tp，单位 dB(A)；标准值执行 JGJ/T 170-2009。</translation>
    </message>
    <message>
      <source>Levels are VLzmax in dB, by HJ 453-2018; limits are of GB 10070-88.</source>
      <translation>表中为按 HJ 453-2018 预测的 VLzmax，单位 dB；标准值执行 GB 10070-88。</translation>
    </message>
    <message>
      <source>Levels are VLzmax in dB, of the strongest machine at the worst building.</source>
      <translation>表中为最不利建筑处振动最强机械的 VLzmax，单位 dB。</translation>
    </message>
    <message>
      <source>Levels are in dB(A), at the point with each outcome that exceeded most. The window grade is the highest that those points need.</source>
      <translation>声级单位为 dB(A)，取各类结果中原超标量最大的预测点；隔声窗等级为这些预测点所需的最高等级。</translation>
    </message>
    <message>
      <source>Levels are in dB(A), outdoors, and each is the highest at any point.</source>
      <translation>声级单位为 dB(A)，均为室外各预测点中的最大值。</translation>
    </message>
    <message>
      <source>Levels are in dB(A), with today's traffic. A target's existing level is the modelled one, plus the mean residual of its own sites or else of all, and then the background. The forecast is not corrected.</source>
      <translation>声级单位为 dB(A)，按现状交通量计算。保护目标的现状值为模型计算值加上本目标测点（没有时取全部测点）的平均残差，再叠加背景值。残差不用于修正预测年的结果。</translation>
    </message>
    <message>
      <source>Levels are in dB(A), with today's traffic. The mean residual of a target's own sites, or else of all, is added to its modelled levels, today's and the forecast's. Maps and sections are not corrected.</source>
      <translation>声级单位为 dB(A)，按现状交通量计算。取保护目标自有测点（没有时取全部测点）的平均残差，同时修正其现状和预测年的计算值。等声级线图和断面不修正。</translation>
    </message>
    <message>
      <source>Levels are in dB(A), with today's traffic. The residuals correct nothing: the existing level is the modelled one with the background.</source>
      <translation>声级单位为 dB(A)，按现状交通量计算。残差不用于修正：现状值为计算值与背景值的叠加。</translation>
    </message>
    <message>
      <source>Levels are in dB(A). Predicted is the energy sum of the project's contribution, any other roads or tracks, and the background; change is that less the existing level; excess is that less the limit.</source>
      <translation>声级单位为 dB(A)。预测值为本项目贡献值、其他道路或线路噪声与背景值的能量叠加；较现状增量为预测值减现状值；超标量为预测值减标准值。</translation>
    </message>
    <message>
      <source>Levels are outside the windows, which change none of them. The reduction is at the point that exceeded most. The surface's is estimated from the angle under which its stretch is seen.</source>
      <translation>表中为室外声级，隔声窗不改变室外声级。降噪量取原超标量最大的预测点；低噪声路面的降噪量按铺设路段的张角估算。</translation>
    </message>
    <message>
      <source>Levels before and after the barriers</source>
      <translation>设置声屏障前后的噪声预测结果</translation>
    </message>
    <message>
      <source>Levels before and after the treatment</source>
      <translation>减振措施前后的预测结果</translation>
    </message>
    <message>
      <source>Levels behind the barriers in every year</source>
      <translation>设置声屏障后各预测年的噪声预测结果</translation>
    </message>
    <message>
      <source>Levels over 24 hours at {sites}</source>
      <translation>{sites} 24 小时噪声变化曲线</translation>
    </message>
    <message>
      <source>Light goods vehicles</source>
      <translation>小货车</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>标准值</translation>
    </message>
    <message>
      <source>Limit (dB(A))</source>
      <translation>标准值 (dB(A))</translation>
    </message>
    <message>
      <source>Limit at the boundary</source>
      <translation>厂界（场界）噪声限值</translation>
    </message>
    <message>
      <source>Limit of Lmax, night</source>
      <translation>夜间 Lmax 限值</translation>
    </message>
    <message>
      <source>Limit of vibration velocity</source>
      <translation>容许振动速度</translation>
    </message>
    <message>
      <source>Limit, day</source>
      <translation>昼间标准值</translation>
    </message>
    <message>
      <source>Limit, day (dB)</source>
      <translation>昼间标准值 (dB)</translation>
    </message>
    <message>
      <source>Limit, night</source>
      <translation>夜间标准值</translation>
    </message>
    <message>
      <source>Limit, night (dB)</source>
      <translation>夜间标准值 (dB)</translation>
    </message>
    <message>
      <source>Limits applied</source>
      <translation>执行标准</translation>
    </message>
    <message>
      <source>Limits are exceeded at the corridor's edge. Widen CORRIDOR to find the rest.</source>
      <translation>评价范围边缘仍有超标，请加大 CORRIDOR。</translation>
    </message>
    <message>
      <source>Limits that are still exceeded</source>
      <translation>措施后仍超标的情况</translation>
    </message>
    <message>
      <source>Limits: {limits}.</source>
      <translation>执行标准：{limits}。</translation>
    </message>
    <message>
      <source>Linear motor or maglev</source>
      <translation>直线电机或磁浮</translation>
    </message>
    <message>
      <source>Lines across the source</source>
      <translation>断面线</translation>
    </message>
    <message>
      <source>Lines or a table. Between its chainages, each row lowers a track's level.</source>
      <translation>线图层或表格。每行表示线路在起止桩号之间的减振量。</translation>
    </message>
    <message>
      <source>Lines that run side by side are one typical section, taken towards its louder side. Distances count from the middle of the main road, or from the outer track.</source>
      <translation>并行的线位合为一个典型断面，取噪声较大的一侧。距离自主线中心线或外轨中心线起算。</translation>
    </message>
    <message>
      <source>Lines where barriers may stand</source>
      <translation>可设置声屏障的位置线</translation>
    </message>
    <message>
      <source>List the equations in their order along the route.</source>
      <translation>请按沿线顺序排列断链。</translation>
    </message>
    <message>
      <source>Lists of bridges give the middle.</source>
      <translation>桥梁表通常给出中心桩号。</translation>
    </message>
    <message>
      <source>Lmax</source>
      <translation>最大声级 Lmax</translation>
    </message>
    <message>
      <source>Lmax by night (dB(A))</source>
      <translation>夜间 Lmax（dB(A)）</translation>
    </message>
    <message>
      <source>Lmax exceeds</source>
      <translation>Lmax 超标</translation>
    </message>
    <message>
      <source>Lmax, L10, L50 and L90 do not fall in that order. Check the columns.</source>
      <translation>Lmax、L10、L50、L90 未依次递减。请核对各列。</translation>
    </message>
    <message>
      <source>Lmax, night</source>
      <translation>夜间 Lmax</translation>
    </message>
    <message>
      <source>Load (t/a)</source>
      <translation>污染物量 (t/a)</translation>
    </message>
    <message>
      <source>Load discharged</source>
      <translation>污染物排放量</translation>
    </message>
    <message>
      <source>Load produced</source>
      <translation>污染物产生量</translation>
    </message>
    <message>
      <source>Load removed or reused</source>
      <translation>削减或随回用去除的量</translation>
    </message>
    <message>
      <source>Loads by pollutant</source>
      <translation>各污染物的产排量</translation>
    </message>
    <message>
      <source>Local street</source>
      <translation>支路</translation>
    </message>
    <message>
      <source>Log of sound levels</source>
      <translation>声级监测记录</translation>
    </message>
    <message>
      <source>Longitudinal profiles</source>
      <translation>纵断面图</translation>
    </message>
    <message>
      <source>Looking up the chainage</source>
      <translation>面向桩号增大方向</translation>
    </message>
    <message>
      <source>Looks into every file of a design institute's hand-over, finds its role from its content, and writes the assessment that names them all. Lanes, width and speed come from a table of technical standards, where there is one.

The log says what each file was taken for, which were not placed, where two compete, and which values are still to be typed. Those are null in the file. An assessment that exists is never replaced.</source>
      <translation>逐个查看设计院提供的资料，按内容判断各文件的用途，并生成引用这些文件的评价文件。若有主要技术标准表，则从中读取车道数、宽度和设计速度。

日志列出各文件的用途、未采用的文件、用途重复的文件，以及尚需填写的参数（在评价文件中为 null）。不会覆盖已有的评价文件。</translation>
    </message>
    <message>
      <source>Loss that a silencer must add</source>
      <translation>需增加的消声量</translation>
    </message>
    <message>
      <source>Louder road or track</source>
      <translation>主要噪声来源的道路或线路</translation>
    </message>
    <message>
      <source>Loudest source</source>
      <translation>主要声源</translation>
    </message>
    <message>
      <source>Loudest storey</source>
      <translation>各楼层最大值</translation>
    </message>
    <message>
      <source>Low-noise surface</source>
      <translation>低噪声路面</translation>
    </message>
    <message>
      <source>Low-noise surface (dB)</source>
      <translation>低噪声路面修正 (dB)</translation>
    </message>
    <message>
      <source>Low-speed set</source>
      <translation>低速源强公式</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>标准下限值</translation>
    </message>
    <message>
      <source>Lowest</source>
      <translation>最小值</translation>
    </message>
    <message>
      <source>Lowest VLzmax</source>
      <translation>VLzmax 最小值</translation>
    </message>
    <message>
      <source>Lp0</source>
      <translation>Lp0</translation>
    </message>
    <message>
      <source>MEASURED has no background site with a point, so it gives no background.</source>
      <translation>MEASURED 中没有带坐标的背景点，无法提供背景值。</translation>
    </message>
    <message>
      <source>MEASURED is not given, so the background is the one that this result carries.</source>
      <translation>未给出 MEASURED，背景值沿用该结果中的数值。</translation>
    </message>
    <message>
      <source>Machine</source>
      <translation>施工机械</translation>
    </message>
    <message>
      <source>Machines</source>
      <translation>施工机械</translation>
    </message>
    <message>
      <source>Machines and plant</source>
      <translation>机械及设备</translation>
    </message>
    <message>
      <source>Machines that roam</source>
      <translation>移动机械</translation>
    </message>
    <message>
      <source>Made by eia:{tool} of EIA Toolbox {version}, for {layers}.</source>
      <translation>由 EIA Toolbox {version} 的 eia:{tool} 生成，评价对象：{layers}。</translation>
    </message>
    <message>
      <source>Made by eia:{tool} of EIA Toolbox {version}. Layers: {layers}.</source>
      <translation>由 EIA Toolbox {version} 的 eia:{tool} 计算。结果图层：{layers}。</translation>
    </message>
    <message>
      <source>Main line</source>
      <translation>主线</translation>
    </message>
    <message>
      <source>Makes a GeoPackage of empty layers with the standard fields, drop-down lists and styles, and a workbook with a sheet for each table that the tools read.

Draw or paste your features into the layers, and leave empty the fields that you do not need. The workbook's last sheet explains the columns.</source>
      <translation>生成一个 GeoPackage，内含带标准字段、下拉列表和样式的空白图层；另生成一个工作簿，各工具读取的每种表格各占一张工作表。

在图层中绘制或粘贴要素即可，不需要的字段留空。工作簿的最后一张工作表是各列的填写说明。</translation>
    </message>
    <message>
      <source>Makes centrelines, other roads, buildings and an elevation grid from a DXF file. The log lists each CAD layer, with what it holds and what it was taken for.

A centreline is joined into one line, which runs up its chainage labels. Each building gets its storeys and structure from the label inside it. Save a DWG file as DXF first.</source>
      <translation>由 DXF 文件生成中线、其他道路、建筑物和高程栅格。日志列出每个 CAD 图层的内容及其用途。

中线连成一条线，方向与桩号注记一致。建筑物的层数和结构取自其内部的注记。DWG 文件请先另存为 DXF。</translation>
    </message>
    <message>
      <source>Makes roads for the other tools from a centreline or a stake table, and the design institute's tables: the profile, bridges and tunnels, and the traffic forecast. It works out heights, forms, gradients, hourly flows, speeds, V/C and emission levels.

Each field takes a number, a field or an expression such as "TV_D" - "HV_D". Left empty, it is read from a field of its standard name. With a forecast, the second output has each year's traffic, ready for Road noise.

A value may differ by form: “viaduct: 25; 33” gives the last to the rest.</source>
      <translation>由中线或逐桩坐标表，以及设计院的纵断面、桥梁表、隧道表和交通量预测表，生成供其他工具使用的道路。自动计算路基填挖高度、线路形式、纵坡、小时车流量、车速、V/C 和源强。

每个字段可填数值、字段名或 "TV_D" - "HV_D" 这样的表达式；留空时读取同名的标准字段。给出交通量预测时，第二个输出是各预测年的交通量，可直接用于道路噪声预测。

取值可按线路形式分别给出，如“桥梁：25；33”，最后一个值用于其余形式。</translation>
    </message>
    <message>
      <source>Many are lower than any house.</source>
      <translation>许多数值低于任何房屋的高度。</translation>
    </message>
    <message>
      <source>Many of its points have two numbers, and take the nearer.</source>
      <translation>许多点旁有两个数字，取较近的一个。</translation>
    </message>
    <message>
      <source>Mapped on each side of the sources, if there is no extent.</source>
      <translation>未给出计算范围时，在源两侧按此宽度绘图。</translation>
    </message>
    <message>
      <source>Maps of the targets</source>
      <translation>保护目标等声级线图</translation>
    </message>
    <message>
      <source>Maps the contribution of roads, tracks and plant together at one height: a raster, and contour bands and lines in 5 dB steps. Band 1 is the day and band 2 the night; each further scenario adds two more. Cells inside buildings are empty.

It maps the corridor; or the extent; or, with TARGETS, the ground of each target's sheet. Give the contour lines to Report for those sheets, and NEW_BARRIERS to have them before and after the measures.</source>
      <translation>绘制道路、轨道交通和设备在同一高度上叠加的贡献值分布：一幅栅格，以及间隔 5 dB 的声级分区和等声级线。波段 1 为昼间，波段 2 为夜间；每增加一个预测年增加两个波段。建筑物内的像元为空。

计算区域为评价范围或给定的计算范围；给出 TARGETS 时为各保护目标的图幅。将等声级线交给“生成报告”即可得到各目标的图件；给出 NEW_BARRIERS 可得到措施前后两套等声级线。</translation>
    </message>
    <message>
      <source>Margin on window insulation (dB)</source>
      <translation>隔声窗的隔声余量 (dB)</translation>
    </message>
    <message>
      <source>Masonry, concrete or steel: type II, III or IV by the storeys</source>
      <translation>砌体、混凝土或钢结构（按层数取 II、III 或 IV 类）</translation>
    </message>
    <message>
      <source>May name the floor, or say 室内, as the site's own name may</source>
      <translation>可写明楼层或“室内”，测点名称中也可写明</translation>
    </message>
    <message>
      <source>May say 室内 or 无列车</source>
      <translation>可写“室内”或“无列车”</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>平均值</translation>
    </message>
    <message>
      <source>Mean VLzmax</source>
      <translation>VLzmax 平均值</translation>
    </message>
    <message>
      <source>Mean absorption indoors</source>
      <translation>室内平均吸声系数</translation>
    </message>
    <message>
      <source>Mean contribution</source>
      <translation>平均贡献值</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>含义</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>措施</translation>
    </message>
    <message>
      <source>Measure chosen</source>
      <translation>噪声防治措施</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>实测或类比</translation>
    </message>
    <message>
      <source>Measured L0, large, day</source>
      <translation>大型车昼间实测 L0</translation>
    </message>
    <message>
      <source>Measured L0, large, night</source>
      <translation>大型车夜间实测 L0</translation>
    </message>
    <message>
      <source>Measured L0, medium, day</source>
      <translation>中型车昼间实测 L0</translation>
    </message>
    <message>
      <source>Measured L0, medium, night</source>
      <translation>中型车夜间实测 L0</translation>
    </message>
    <message>
      <source>Measured L0, small, day</source>
      <translation>小型车昼间实测 L0</translation>
    </message>
    <message>
      <source>Measured L0, small, night</source>
      <translation>小型车夜间实测 L0</translation>
    </message>
    <message>
      <source>Measured VLzmax at 10 m</source>
      <translation>10 m 处实测 VLzmax</translation>
    </message>
    <message>
      <source>Measured against modelled existing levels</source>
      <translation>现状噪声实测值与模型计算值对比</translation>
    </message>
    <message>
      <source>Measured against predicted</source>
      <translation>实测值与预测值对比</translation>
    </message>
    <message>
      <source>Measured against predicted noise</source>
      <translation>噪声实测值与预测值对比</translation>
    </message>
    <message>
      <source>Measured background</source>
      <translation>实测背景浓度</translation>
    </message>
    <message>
      <source>Measured indoors: the limit is 10 dB lower</source>
      <translation>室内测量：限值低 10 dB</translation>
    </message>
    <message>
      <source>Measured less the background</source>
      <translation>扣除背景后的实测值</translation>
    </message>
    <message>
      <source>Measured level</source>
      <translation>实测值</translation>
    </message>
    <message>
      <source>Measured level (dB(A))</source>
      <translation>实测值 (dB(A))</translation>
    </message>
    <message>
      <source>Measured level, day</source>
      <translation>昼间实测值</translation>
    </message>
    <message>
      <source>Measured level, night</source>
      <translation>夜间实测值</translation>
    </message>
    <message>
      <source>Measured levels</source>
      <translation>现状监测结果</translation>
    </message>
    <message>
      <source>Measured levels by hour</source>
      <translation>逐时监测结果</translation>
    </message>
    <message>
      <source>Measured levels for each date</source>
      <translation>逐日监测结果</translation>
    </message>
    <message>
      <source>Measured trains</source>
      <translation>列车振动监测记录</translation>
    </message>
    <message>
      <source>Measured vibration</source>
      <translation>振动监测结果</translation>
    </message>
    <message>
      <source>Measures</source>
      <translation>措施</translation>
    </message>
    <message>
      <source>Measures against noise, and their cost</source>
      <translation>噪声控制措施及投资表</translation>
    </message>
    <message>
      <source>Measures and their cost</source>
      <translation>环保措施及投资估算</translation>
    </message>
    <message>
      <source>Measures by target</source>
      <translation>各保护目标的措施比选</translation>
    </message>
    <message>
      <source>Measures for each target</source>
      <translation>各保护目标的噪声控制措施</translation>
    </message>
    <message>
      <source>Median width</source>
      <translation>中央分隔带宽度</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>中型车</translation>
    </message>
    <message>
      <source>Medium buses</source>
      <translation>中客车</translation>
    </message>
    <message>
      <source>Medium goods vehicles</source>
      <translation>中货车</translation>
    </message>
    <message>
      <source>Medium grade</source>
      <translation>中等减振</translation>
    </message>
    <message>
      <source>Medium vehicles</source>
      <translation>中型车流量</translation>
    </message>
    <message>
      <source>Medium vehicles, day</source>
      <translation>昼间中型车流量</translation>
    </message>
    <message>
      <source>Medium vehicles, night</source>
      <translation>夜间中型车流量</translation>
    </message>
    <message>
      <source>Medium vibration control</source>
      <translation>中等减振</translation>
    </message>
    <message>
      <source>Mend the row.</source>
      <translation>请更正该行。</translation>
    </message>
    <message>
      <source>Mercury</source>
      <translation>汞</translation>
    </message>
    <message>
      <source>Merged corridor by period</source>
      <translation>按时段合并的控制范围</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>预测模式</translation>
    </message>
    <message>
      <source>Method for point sources</source>
      <translation>点声源预测方法</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>米</translation>
    </message>
    <message>
      <source>Metres above the ground</source>
      <translation>距地面的高度（m）</translation>
    </message>
    <message>
      <source>Metro assessment, from layers to report</source>
      <translation>地铁环评：从图层到报告</translation>
    </message>
    <message>
      <source>Middle chainage</source>
      <translation>中心桩号</translation>
    </message>
    <message>
      <source>Middle of a curve</source>
      <translation>曲线中点</translation>
    </message>
    <message>
      <source>Middle term ({year})</source>
      <translation>运营中期（{year} 年）</translation>
    </message>
    <message>
      <source>Mitigation and its cost</source>
      <translation>环保措施及投资</translation>
    </message>
    <message>
      <source>Mixed or commercial area</source>
      <translation>混合区、商业中心区</translation>
    </message>
    <message>
      <source>Modelled</source>
      <translation>模型计算值</translation>
    </message>
    <message>
      <source>Monitoring</source>
      <translation>现状监测</translation>
    </message>
    <message>
      <source>Monitoring log</source>
      <translation>噪声监测记录</translation>
    </message>
    <message>
      <source>Monitoring of the present state</source>
      <translation>环境现状监测</translation>
    </message>
    <message>
      <source>Monitoring site</source>
      <translation>监测点位</translation>
    </message>
    <message>
      <source>Monitoring sites</source>
      <translation>监测点位</translation>
    </message>
    <message>
      <source>Month, day, year</source>
      <translation>月、日、年</translation>
    </message>
    <message>
      <source>More machines for the catalogue</source>
      <translation>补充的机械源强表</translation>
    </message>
    <message>
      <source>More tables of traffic</source>
      <translation>其他交通量表</translation>
    </message>
    <message>
      <source>Most are no whole numbers.</source>
      <translation>多数不是整数。</translation>
    </message>
    <message>
      <source>Most are of the block “{name}”.</source>
      <translation>其中大部分来自图块“{name}”。</translation>
    </message>
    <message>
      <source>Most of the cells have it.</source>
      <translation>大部分栅格都是该值。</translation>
    </message>
    <message>
      <source>Most of the level comes by paths whose screening is at its cap of 25 dB</source>
      <translation>声级主要来自遮挡衰减已达 25 dB 上限的路径</translation>
    </message>
    <message>
      <source>Most that a barrier may cost for a household (10⁴ yuan)</source>
      <translation>声屏障户均投资上限（万元）</translation>
    </message>
    <message>
      <source>NH₃-N</source>
      <translation>氨氮</translation>
    </message>
    <message>
      <source>NO₂ over NOx</source>
      <translation>NO₂ 与 NOx 之比</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Name of a bridge</source>
      <translation>桥名</translation>
    </message>
    <message>
      <source>Name of a tunnel</source>
      <translation>隧道名称</translation>
    </message>
    <message>
      <source>Name of the project</source>
      <translation>项目名称</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>名称注记</translation>
    </message>
    <message>
      <source>Names separated by commas. Guessed from the usual names, if not given.</source>
      <translation>多个名称用逗号分隔。不给出时按常用名称识别。</translation>
    </message>
    <message>
      <source>Near term ({year})</source>
      <translation>运营近期（{year} 年）</translation>
    </message>
    <message>
      <source>Nearest place name</source>
      <translation>最近的地名</translation>
    </message>
    <message>
      <source>Nearest road</source>
      <translation>最近道路</translation>
    </message>
    <message>
      <source>Needs no measure</source>
      <translation>无需措施</translation>
    </message>
    <message>
      <source>Negative above the ground</source>
      <translation>高于地面时为负</translation>
    </message>
    <message>
      <source>Neither its name nor what it holds is that of a layer that is used.</source>
      <translation>图层名和内容都不像需要用到的图层。</translation>
    </message>
    <message>
      <source>New assessment from a hand-over</source>
      <translation>由设计资料新建评价</translation>
    </message>
    <message>
      <source>New barrier</source>
      <translation>新建声屏障</translation>
    </message>
    <message>
      <source>New barrier, {range} m high</source>
      <translation>新建声屏障，高 {range} m</translation>
    </message>
    <message>
      <source>New barriers take no part in scenario {name}.</source>
      <translation>“{name}”不计入新建声屏障。</translation>
    </message>
    <message>
      <source>Night</source>
      <translation>夜间</translation>
    </message>
    <message>
      <source>Nine in ten are over {limit:g} m.</source>
      <translation>九成以上超过 {limit:g} m。</translation>
    </message>
    <message>
      <source>No barrier beside the project would lower the levels that exceed</source>
      <translation>沿本项目设声屏障对超标点无明显效果</translation>
    </message>
    <message>
      <source>No barrier can stand between it and its sources</source>
      <translation>与声源之间无法设置声屏障</translation>
    </message>
    <message>
      <source>No cell of the map is within {radius:g} m of a source. Check EXTENT and its CRS.</source>
      <translation>分布图中没有距源 {radius:g} m 以内的像元。请检查 EXTENT 及其坐标系。</translation>
    </message>
    <message>
      <source>No data: filled from its surroundings</source>
      <translation>无数据，按周围高程填补</translation>
    </message>
    <message>
      <source>No for a school and yes for the others, if not given</source>
      <translation>不填时，学校为“否”，其余为“是”</translation>
    </message>
    <message>
      <source>No group needs more silencing.</source>
      <translation>各组均无需增加消声措施。</translation>
    </message>
    <message>
      <source>No guess of this run has this key.</source>
      <translation>本次运行没有该标识的推断。</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>无限值</translation>
    </message>
    <message>
      <source>No line has such a name.</source>
      <translation>没有名称相符的线。</translation>
    </message>
    <message>
      <source>No line has the prefix {prefix}, and other rows have the route's own.</source>
      <translation>没有冠号为 {prefix} 的线路，而其他行的冠号与路线相同。</translation>
    </message>
    <message>
      <source>No line has their chainages, {range}.</source>
      <translation>没有线路包含桩号 {range}。</translation>
    </message>
    <message>
      <source>No line has this prefix.</source>
      <translation>没有线路使用这个冠号。</translation>
    </message>
    <message>
      <source>No line without labels is nearer to them.</source>
      <translation>没有哪条无桩号的线离这些桩号更近。</translation>
    </message>
    <message>
      <source>No line: they are not used</source>
      <translation>不属于任何线路，不使用</translation>
    </message>
    <message>
      <source>No machine runs by day</source>
      <translation>昼间无机械运行</translation>
    </message>
    <message>
      <source>No machine runs by night</source>
      <translation>夜间无机械运行</translation>
    </message>
    <message>
      <source>No machine with a vibration level runs in this stage: no level</source>
      <translation>该阶段没有具有振动源强的机械运行，无预测值</translation>
    </message>
    <message>
      <source>No monitoring site applies: its levels are as they were</source>
      <translation>没有适用的监测点位，保留原有声级</translation>
    </message>
    <message>
      <source>No name is written beside it.</source>
      <translation>线旁没有注记名称。</translation>
    </message>
    <message>
      <source>No night traffic was given: the night is not assessed</source>
      <translation>未给出夜间流量，夜间不作评价</translation>
    </message>
    <message>
      <source>No noise barrier is to be built.</source>
      <translation>无需新建声屏障。</translation>
    </message>
    <message>
      <source>No other layer has the project's lines.</source>
      <translation>其他图层都没有本项目的线路。</translation>
    </message>
    <message>
      <source>No other line is near the text.</source>
      <translation>该文字附近没有其他线路。</translation>
    </message>
    <message>
      <source>No other line of this road runs beside it.</source>
      <translation>其旁没有同一道路的另一条线。</translation>
    </message>
    <message>
      <source>No other row is for that line.</source>
      <translation>没有其他行对应该线。</translation>
    </message>
    <message>
      <source>No reading of the day, or of the night, is known to last as long as its kind of site needs</source>
      <translation>昼间或夜间没有可确认达到该类测点规定时长的监测</translation>
    </message>
    <message>
      <source>No receptor has a level.</source>
      <translation>所有预测点均无声级。</translation>
    </message>
    <message>
      <source>No receptor of the noise result is at this site</source>
      <translation>噪声结果中没有位于该点位的预测点</translation>
    </message>
    <message>
      <source>No report is written, since none of its files is named.</source>
      <translation>未指定任何报告文件，因此不输出报告。</translation>
    </message>
    <message>
      <source>No road of a trunk's class runs by it.</source>
      <translation>其旁没有属于交通干线等级的道路。</translation>
    </message>
    <message>
      <source>No road or track is the project's, and others get no measure</source>
      <translation>没有属于本项目的道路或线路，其他道路和线路不采取措施</translation>
    </message>
    <message>
      <source>No row is named as an intersection point.</source>
      <translation>没有以交点命名的行。</translation>
    </message>
    <message>
      <source>No row of one is about the same thing as a row of another.</source>
      <translation>各工作表的行所指的对象互不重复。</translation>
    </message>
    <message>
      <source>No second sign settles it, and it has no answer</source>
      <translation>没有第二项依据佐证，也尚未答复</translation>
    </message>
    <message>
      <source>No source in the open air reaches any receptor.</source>
      <translation>没有露天声源影响到任何预测点。</translation>
    </message>
    <message>
      <source>No source is the project's, so there is no increment and no grade.</source>
      <translation>没有属于本项目的声源，不计算增量，也不判定评价等级。</translation>
    </message>
    <message>
      <source>No source is the project's, so there is no increment.</source>
      <translation>没有属于本项目的声源，不计算增量。</translation>
    </message>
    <message>
      <source>No source with traffic lies within the search radius: no contribution</source>
      <translation>搜索半径内没有运行的声源，无贡献值</translation>
    </message>
    <message>
      <source>No source within the search radius is active by day</source>
      <translation>搜索半径内的声源昼间均不运行</translation>
    </message>
    <message>
      <source>No source within the search radius is active by night</source>
      <translation>搜索半径内的声源夜间均不运行</translation>
    </message>
    <message>
      <source>No stretch of vibration-reducing track is added.</source>
      <translation>未新增轨道减振区段。</translation>
    </message>
    <message>
      <source>No structure: only its other fields hold</source>
      <translation>不是构造物，只采用其他字段</translation>
    </message>
    <message>
      <source>No table stands above it.</source>
      <translation>其上方没有别的表格。</translation>
    </message>
    <message>
      <source>No target needs a measure against the noise of roads or trains.</source>
      <translation>各保护目标均无需针对道路或列车噪声采取措施。</translation>
    </message>
    <message>
      <source>No target's verdict, households, measure or cost has changed since the last run.</source>
      <translation>与上次计算相比，各保护目标的达标情况、户数、措施和投资均无变化。</translation>
    </message>
    <message>
      <source>No track lies within the corridor: no level</source>
      <translation>评价范围内没有线路，无预测值</translation>
    </message>
    <message>
      <source>No track takes so many in an hour.</source>
      <translation>单线一小时不可能开行这么多列车。</translation>
    </message>
    <message>
      <source>No trains run by day</source>
      <translation>昼间无列车运行</translation>
    </message>
    <message>
      <source>No trains run by night</source>
      <translation>夜间无列车运行</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>序号</translation>
    </message>
    <message>
      <source>No. {number} replaces an existing barrier {height:g} m high, and is priced in full.</source>
      <translation>第 {number} 段替换高 {height:g} m 的既有声屏障，投资按全高计。</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>噪声</translation>
    </message>
    <message>
      <source>Noise across the line</source>
      <translation>水平声场与垂直声场</translation>
    </message>
    <message>
      <source>Noise against distance</source>
      <translation>水平声场预测结果</translation>
    </message>
    <message>
      <source>Noise against distance, with all machines running</source>
      <translation>机械同时运行时的噪声衰减曲线</translation>
    </message>
    <message>
      <source>Noise at receptors</source>
      <translation>预测点噪声</translation>
    </message>
    <message>
      <source>Noise at receptors, from each run</source>
      <translation>各次计算的预测点噪声</translation>
    </message>
    <message>
      <source>Noise at the boundary</source>
      <translation>厂界（场界）噪声</translation>
    </message>
    <message>
      <source>Noise at the construction site's boundary</source>
      <translation>施工场界噪声预测结果</translation>
    </message>
    <message>
      <source>Noise at the plant's boundary</source>
      <translation>厂界噪声预测结果</translation>
    </message>
    <message>
      <source>Noise barrier</source>
      <translation>声屏障</translation>
    </message>
    <message>
      <source>Noise barrier, with windows for the rest</source>
      <translation>声屏障＋隔声窗</translation>
    </message>
    <message>
      <source>Noise barrier, {height:g} m high</source>
      <translation>声屏障，高 {height:g} m</translation>
    </message>
    <message>
      <source>Noise barriers</source>
      <translation>声屏障</translation>
    </message>
    <message>
      <source>Noise barriers to be built</source>
      <translation>声屏障设置一览表</translation>
    </message>
    <message>
      <source>Noise behind the barriers</source>
      <translation>设置声屏障后的噪声</translation>
    </message>
    <message>
      <source>Noise behind the barriers in every year</source>
      <translation>设置声屏障后各预测年的噪声</translation>
    </message>
    <message>
      <source>Noise contours</source>
      <translation>等声级线</translation>
    </message>
    <message>
      <source>Noise contours by day</source>
      <translation>昼间等声级线图</translation>
    </message>
    <message>
      <source>Noise contours by night</source>
      <translation>夜间等声级线图</translation>
    </message>
    <message>
      <source>Noise map</source>
      <translation>噪声分布图</translation>
    </message>
    <message>
      <source>Noise monitoring</source>
      <translation>噪声监测</translation>
    </message>
    <message>
      <source>Noise of fixed plant</source>
      <translation>固定设备噪声</translation>
    </message>
    <message>
      <source>Noise of other sources, at the same receptors</source>
      <translation>同一批预测点的其他声源噪声结果</translation>
    </message>
    <message>
      <source>Noise of point sources</source>
      <translation>点声源噪声</translation>
    </message>
    <message>
      <source>Noise of the machines against distance</source>
      <translation>机械噪声随距离衰减预测结果</translation>
    </message>
    <message>
      <source>Noise of vent shafts and cooling towers</source>
      <translation>风亭、冷却塔噪声</translation>
    </message>
    <message>
      <source>Noise prediction and assessment</source>
      <translation>声环境影响预测与评价</translation>
    </message>
    <message>
      <source>Noise reduction</source>
      <translation>降噪量</translation>
    </message>
    <message>
      <source>Noise reduction coefficient</source>
      <translation>降噪系数</translation>
    </message>
    <message>
      <source>Noise reduction coefficient of new barriers</source>
      <translation>新建声屏障的降噪系数</translation>
    </message>
    <message>
      <source>Noise result to compare</source>
      <translation>用于对比的噪声结果</translation>
    </message>
    <message>
      <source>Noise section</source>
      <translation>水平与垂直声场</translation>
    </message>
    <message>
      <source>Noise source level</source>
      <translation>噪声源强</translation>
    </message>
    <message>
      <source>Noise with the barriers</source>
      <translation>设置声屏障后的噪声</translation>
    </message>
    <message>
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <source>None of LAYERS has geometry. Give the results as GeoPackages, not as CSV.</source>
      <translation>LAYERS 均无几何。请使用 GeoPackage 格式的结果，不要用 CSV。</translation>
    </message>
    <message>
      <source>North</source>
      <translation>北</translation>
    </message>
    <message>
      <source>North-east</source>
      <translation>东北</translation>
    </message>
    <message>
      <source>North-west</source>
      <translation>西北</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>北坐标</translation>
    </message>
    <message>
      <source>Not assessed</source>
      <translation>未评价</translation>
    </message>
    <message>
      <source>Not assessed, for want of a limit of velocity or of a similar building's velocity: {names}.</source>
      <translation>因缺少容许振动速度或类比振动速度，以下文物建筑未作评价：{names}。</translation>
    </message>
    <message>
      <source>Not checked against the official text</source>
      <translation>未与标准原文核对</translation>
    </message>
    <message>
      <source>Not checked against the official texts: {list}.</source>
      <translation>未与标准原文核对的内容：{list}。</translation>
    </message>
    <message>
      <source>Not known yet</source>
      <translation>尚未确定</translation>
    </message>
    <message>
      <source>Not needed</source>
      <translation>不需要</translation>
    </message>
    <message>
      <source>Not reached</source>
      <translation>范围内未达标</translation>
    </message>
    <message>
      <source>Not sensitive</source>
      <translation>非敏感建筑</translation>
    </message>
    <message>
      <source>Not sensitive, but they screen</source>
      <translation>非敏感建筑，但起遮挡作用</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>不使用</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Notes, and defaults that were used</source>
      <translation>说明及采用的默认值</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>无含义</translation>
    </message>
    <message>
      <source>Nothing changed.</source>
      <translation>无变化。</translation>
    </message>
    <message>
      <source>Nothing in the input says.</source>
      <translation>输入资料中没有依据。</translation>
    </message>
    <message>
      <source>Nothing is discharged; the verdict is that of the treated water</source>
      <translation>废水不外排，按处理后的水质评价</translation>
    </message>
    <message>
      <source>Nothing needs an answer. Hold the plan and the profiles against the design.</source>
      <translation>没有需要答复的事项。请对照设计文件核对平面图和纵断面图。</translation>
    </message>
    <message>
      <source>Nothing that it holds confirms that.</source>
      <translation>图层的内容不能印证这一点。</translation>
    </message>
    <message>
      <source>Nothing was detected and no detection limit is given: no index</source>
      <translation>未检出且未给出检出限，无标准指数</translation>
    </message>
    <message>
      <source>Nothing was done. Mend these in the assessment's file:</source>
      <translation>未进行计算。请先在评价文件中修改以下内容：</translation>
    </message>
    <message>
      <source>Number of buildings</source>
      <translation>建筑栋数</translation>
    </message>
    <message>
      <source>Number of machines</source>
      <translation>台数修正</translation>
    </message>
    <message>
      <source>Number of sources</source>
      <translation>声源数量</translation>
    </message>
    <message>
      <source>Number of the train</source>
      <translation>列车序号</translation>
    </message>
    <message>
      <source>Number running</source>
      <translation>运行台数</translation>
    </message>
    <message>
      <source>Number, time and walls</source>
      <translation>台数、时间及墙体修正</translation>
    </message>
    <message>
      <source>Numbers are written on a layer of terrain.</source>
      <translation>地形图层上写有数字。</translation>
    </message>
    <message>
      <source>Numbers of storeys</source>
      <translation>层数</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>达标</translation>
    </message>
    <message>
      <source>OUTPUT_PROJECT is not written: no result has protected targets.</source>
      <translation>结果中没有保护目标，未输出 OUTPUT_PROJECT。</translation>
    </message>
    <message>
      <source>Of a heritage building</source>
      <translation>用于文物建筑</translation>
    </message>
    <message>
      <source>Of a heritage building, by GB/T 50452</source>
      <translation>用于文物建筑，按 GB/T 50452 确定</translation>
    </message>
    <message>
      <source>Of a period that was sampled</source>
      <translation>仅用于抽样监测的时段</translation>
    </message>
    <message>
      <source>Of a site's several days, take</source>
      <translation>同一点位多日监测的取值</translation>
    </message>
    <message>
      <source>Of all the row's exceedances</source>
      <translation>取该行各项超标量的最大值</translation>
    </message>
    <message>
      <source>Of one lane, or of a whole class 2 highway; worked out if not given</source>
      <translation>单车道的值，二级公路为全断面的值；未给出时自动推算</translation>
    </message>
    <message>
      <source>Of the contribution</source>
      <translation>按贡献值计</translation>
    </message>
    <message>
      <source>Of the floor indoors; or of the tunnel wall, with a transfer</source>
      <translation>室内楼板的值；给出传递损失时也可为隧道壁的值</translation>
    </message>
    <message>
      <source>Of the lines whose project is no</source>
      <translation>来自不属于本项目的道路或线路</translation>
    </message>
    <message>
      <source>Of the pollutants that have one</source>
      <translation>仅计有标准值的污染物</translation>
    </message>
    <message>
      <source>Of the road surface or rail head; negative below the ground</source>
      <translation>指路面或轨面；低于地面时为负</translation>
    </message>
    <message>
      <source>Of the strongest machine, by day or night</source>
      <translation>取振动最强的机械，不分昼夜</translation>
    </message>
    <message>
      <source>Of the traffic, looking from the first vertex to the last; a half, if not given</source>
      <translation>占总交通量的比例，左右按线的起点至终点方向区分；未填写时按一半计</translation>
    </message>
    <message>
      <source>Of the worst point</source>
      <translation>取最不利点的值</translation>
    </message>
    <message>
      <source>Of the {total} roads, the {count} that emit most are shown.</source>
      <translation>共 {total} 条道路，列出排放量最大的 {count} 条。</translation>
    </message>
    <message>
      <source>On most lines it is.</source>
      <translation>多数线路如此。</translation>
    </message>
    <message>
      <source>On some stretches the limit is not reached within {distance:g} m.</source>
      <translation>部分区段在 {distance:g} m 内未达标。</translation>
    </message>
    <message>
      <source>On storeys that it brings to their goal; counted at the nearest new barrier</source>
      <translation>达到降噪目标的楼层的户数，计入最近的新建声屏障</translation>
    </message>
    <message>
      <source>On the ground, from the centreline of each road taken alone as straight and endless.</source>
      <translation>为地面浓度，距离自中心线起算；各道路单独按无限长直线源计算。</translation>
    </message>
    <message>
      <source>On this track in the whole period</source>
      <translation>本线路整个时段的总数</translation>
    </message>
    <message>
      <source>On this track in the whole period; the night is not assessed, if not given</source>
      <translation>本线路整个时段的总数；未给出时夜间不作评价</translation>
    </message>
    <message>
      <source>On {sections} the contribution exceeds the limit beyond {usual:g} m.</source>
      <translation>{sections} 的贡献值在 {usual:g} m 以外仍超过标准值。</translation>
    </message>
    <message>
      <source>One flow for the whole project decides between 10 lg and 15 lg</source>
      <translation>按全项目的一个车流量确定 10 lg 或 15 lg 衰减</translation>
    </message>
    <message>
      <source>One line for each track, drawn up the chainage.</source>
      <translation>每条线路一条线，沿桩号增大方向绘制。</translation>
    </message>
    <message>
      <source>One line's lanes could not carry it all.</source>
      <translation>单条线的车道容纳不下全部交通量。</translation>
    </message>
    <message>
      <source>One of its buildings is “{name}”.</source>
      <translation>其中一栋建筑名为“{name}”。</translation>
    </message>
    <message>
      <source>One of the layers does not have this receptor</source>
      <translation>有一个图层缺少此预测点</translation>
    </message>
    <message>
      <source>One of them probably has the wrong CRS, a zone prefix or swapped axes.</source>
      <translation>其中一个可能坐标系有误、坐标含带号或 x、y 颠倒。</translation>
    </message>
    <message>
      <source>One of them seems to have a Gauss-Krüger zone prefix in its eastings.</source>
      <translation>其中一个的东坐标疑似含高斯-克吕格投影带号。</translation>
    </message>
    <message>
      <source>One page that shows what was read, with the open guesses and the warnings in their places.</source>
      <translation>在一个网页中画出读入的内容，并在相应位置标出待确认的推断和警告。</translation>
    </message>
    <message>
      <source>One place has readings on several floors.</source>
      <translation>同一地点有多个楼层的监测值。</translation>
    </message>
    <message>
      <source>One row is for two lines that run side by side, {apart:.0f} m apart.</source>
      <translation>一行对应两条并行的线，相距 {apart:.0f} m。</translation>
    </message>
    <message>
      <source>One stage of that name</source>
      <translation>以此为名的一个阶段</translation>
    </message>
    <message>
      <source>One structure then ends where the next begins.</source>
      <translation>这样前一构造物的终点正是后一构造物的起点。</translation>
    </message>
    <message>
      <source>One-third-octave levels from 16 to 200 Hz, in a row or a column for each band.</source>
      <translation>16～200 Hz 的 1/3 倍频程振级，每个频带一行或一列。</translation>
    </message>
    <message>
      <source>One: the other track is left out</source>
      <translation>一列（不计另一条线）</translation>
    </message>
    <message>
      <source>Only features in their corridor get receptors.</source>
      <translation>仅对其评价范围内的要素布设预测点。</translation>
    </message>
    <message>
      <source>Only for the second output.</source>
      <translation>仅用于第二项输出。</translation>
    </message>
    <message>
      <source>Only hj24 leaves the choice.</source>
      <translation>仅 hj24 模式可选。</translation>
    </message>
    <message>
      <source>Only names the hour</source>
      <translation>仅用于标识该小时</translation>
    </message>
    <message>
      <source>Only roads and tracks take several tables of traffic.</source>
      <translation>只有道路和轨道线路可以使用多个车流量表。</translation>
    </message>
    <message>
      <source>Only so many, those that exceed most. All, if not given.</source>
      <translation>只列出超标最多的这些预测点。未填时列出全部。</translation>
    </message>
    <message>
      <source>Only the first {shown} of {count} rows are shown. The workbook has them all.</source>
      <translation>本表共 {count} 行，仅列出前 {shown} 行，完整内容见工作簿。</translation>
    </message>
    <message>
      <source>Only their surroundings are mapped, if there is no extent.</source>
      <translation>未给出计算范围时，只计算其周边。</translation>
    </message>
    <message>
      <source>Only then has it its length.</source>
      <translation>只有这样才与其长度相符。</translation>
    </message>
    <message>
      <source>Only this scenario</source>
      <translation>仅计算此预测年</translation>
    </message>
    <message>
      <source>Only to tell a design altitude's height above the ground.</source>
      <translation>仅用于将设计高程换算为离地高度。</translation>
    </message>
    <message>
      <source>Only where both sides are</source>
      <translation>仅两幅重合的范围</translation>
    </message>
    <message>
      <source>Only with WEATHER</source>
      <translation>仅在给出 WEATHER 时有值</translation>
    </message>
    <message>
      <source>Only {value:.0f} can be a northing or a latitude in China.</source>
      <translation>在中国，只有 {value:.0f} 可能是纵坐标或纬度。</translation>
    </message>
    <message>
      <source>Open guess</source>
      <translation>待确认</translation>
    </message>
    <message>
      <source>Open guess. {about} is taken as “{taken}”. {why}</source>
      <translation>待确认的推断。{about}，暂按“{taken}”处理。{why}</translation>
    </message>
    <message>
      <source>Open guesses</source>
      <translation>待确认的推断</translation>
    </message>
    <message>
      <source>Open it when it is ready</source>
      <translation>完成后打开</translation>
    </message>
    <message>
      <source>Open lines</source>
      <translation>不闭合的线</translation>
    </message>
    <message>
      <source>Open today</source>
      <translation>现状已通车</translation>
    </message>
    <message>
      <source>Or else</source>
      <translation>也可能是</translation>
    </message>
    <message>
      <source>Or give start</source>
      <translation>或填写 start</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>其他</translation>
    </message>
    <message>
      <source>Other building</source>
      <translation>其他建筑</translation>
    </message>
    <message>
      <source>Other layers on the maps</source>
      <translation>地图上的其他图层</translation>
    </message>
    <message>
      <source>Other limits</source>
      <translation>自定义限值</translation>
    </message>
    <message>
      <source>Other limits (mg/m³)</source>
      <translation>自定义限值 (mg/m³)</translation>
    </message>
    <message>
      <source>Other limits at the boundary</source>
      <translation>自定义厂界（场界）标准值</translation>
    </message>
    <message>
      <source>Other limits of secondary noise</source>
      <translation>自定义二次结构噪声限值</translation>
    </message>
    <message>
      <source>Other lines</source>
      <translation>其他线路</translation>
    </message>
    <message>
      <source>Other lines of the layer are.</source>
      <translation>图层中的其他线有此标签。</translation>
    </message>
    <message>
      <source>Other numbers have “{mark}” before their decimals.</source>
      <translation>其他数字以“{mark}”作小数点。</translation>
    </message>
    <message>
      <source>Other people</source>
      <translation>其他人员数</translation>
    </message>
    <message>
      <source>Other road</source>
      <translation>其他道路</translation>
    </message>
    <message>
      <source>Other road or track</source>
      <translation>其他道路或线路</translation>
    </message>
    <message>
      <source>Other roads</source>
      <translation>其他道路</translation>
    </message>
    <message>
      <source>Other rows have one.</source>
      <translation>其他行已填写此项。</translation>
    </message>
    <message>
      <source>Other rows say that they are outdoors.</source>
      <translation>其他行注明为室外。</translation>
    </message>
    <message>
      <source>Other sources, day</source>
      <translation>其他声源昼间声级</translation>
    </message>
    <message>
      <source>Other sources, night</source>
      <translation>其他声源夜间声级</translation>
    </message>
    <message>
      <source>Other vibration limits</source>
      <translation>自定义振动限值</translation>
    </message>
    <message>
      <source>Others have households, and they none.</source>
      <translation>其他建筑有户数，而这些没有。</translation>
    </message>
    <message>
      <source>Others' barriers</source>
      <translation>其他目标声屏障</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>降噪效果</translation>
    </message>
    <message>
      <source>Outdoors</source>
      <translation>室外</translation>
    </message>
    <message>
      <source>Outlet area of a vent</source>
      <translation>风亭风口面积</translation>
    </message>
    <message>
      <source>Outlines of the villages, estates and schools. Only the buildings in them are assessed.</source>
      <translation>村庄、小区和学校的范围线。只评价范围内的建筑。</translation>
    </message>
    <message>
      <source>Outlines with no label round other buildings</source>
      <translation>围住其他建筑物且无注记的轮廓</translation>
    </message>
    <message>
      <source>Outside the windows</source>
      <translation>指窗外声级</translation>
    </message>
    <message>
      <source>Outside, Lp2 (dB(A))</source>
      <translation>室外声级 Lp2（dB(A)）</translation>
    </message>
    <message>
      <source>Over</source>
      <translation>下限</translation>
    </message>
    <message>
      <source>Over 1.5 m, a wall stands on the ground.</source>
      <translation>大于 1.5 m 时，声屏障设于地面。</translation>
    </message>
    <message>
      <source>Over the limit</source>
      <translation>超标情况</translation>
    </message>
    <message>
      <source>Over the limit in a year that the barriers are not designed for</source>
      <translation>在声屏障设计年以外的预测年超标</translation>
    </message>
    <message>
      <source>Over their bands, they would be under 3 an hour.</source>
      <translation>若为整个时段的数量，则每小时不足 3 列。</translation>
    </message>
    <message>
      <source>Over twice the limit</source>
      <translation>超过标准值的 2 倍</translation>
    </message>
    <message>
      <source>Overnight guests a day</source>
      <translation>日住宿人数</translation>
    </message>
    <message>
      <source>Overrides the climate's value.</source>
      <translation>优先于按温湿度查得的值。</translation>
    </message>
    <message>
      <source>PERIOD is night, but {layer} has no night traffic in scenario {name}.</source>
      <translation>PERIOD 为 night，但 {layer} 在预测年 {name} 中没有夜间车流量。</translation>
    </message>
    <message>
      <source>Parameter of a spiral</source>
      <translation>缓和曲线参数</translation>
    </message>
    <message>
      <source>Parapet height</source>
      <translation>护栏高度</translation>
    </message>
    <message>
      <source>Parcels not yet built on</source>
      <translation>规划地块</translation>
    </message>
    <message>
      <source>Part of the project</source>
      <translation>属于本项目</translation>
    </message>
    <message>
      <source>Pass-by level</source>
      <translation>列车通过声级</translation>
    </message>
    <message>
      <source>Path difference</source>
      <translation>声程差</translation>
    </message>
    <message>
      <source>Path difference (m)</source>
      <translation>声程差 (m)</translation>
    </message>
    <message>
      <source>Peak hour's share of the daily traffic (%)</source>
      <translation>高峰小时流量占日交通量的比例 (%)</translation>
    </message>
    <message>
      <source>Peak hour's share of the day</source>
      <translation>高峰小时系数</translation>
    </message>
    <message>
      <source>People sleep there</source>
      <translation>夜间有人住宿</translation>
    </message>
    <message>
      <source>Per cent</source>
      <translation>百分数（%）</translation>
    </message>
    <message>
      <source>Per mille: 30 is 3 %</source>
      <translation>千分数（30 即 3%）</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>时段</translation>
    </message>
    <message>
      <source>Period or hour</source>
      <translation>时段</translation>
    </message>
    <message>
      <source>Permanganate index</source>
      <translation>高锰酸盐指数</translation>
    </message>
    <message>
      <source>Petroleum</source>
      <translation>石油类</translation>
    </message>
    <message>
      <source>Picks the divergence: dipole for rotary, monopole for linear</source>
      <translation>决定几何发散形式：旋转电机按偶极子，直线电机按单极子</translation>
    </message>
    <message>
      <source>Place receptors</source>
      <translation>布设预测点</translation>
    </message>
    <message>
      <source>Places over a limit: {before} before the treatment, and {after} after it.</source>
      <translation>超标点位：措施前 {before} 处，措施后 {after} 处。</translation>
    </message>
    <message>
      <source>Places points 1 m off the façades and 1.2 m above each floor: one on each façade of 2.5 m or more, and one for each further spacing. None is on a party wall or inside a building.

On parcels not yet built on, they stand on the building line up to the permitted height. The noise tools place the same points themselves; use this to check or edit them first.</source>
      <translation>在立面外 1 m、各层楼面以上 1.2 m 处布设预测点：长度不小于 2.5 m 的立面各设一点，每增加一个布点间距再增设一点。共用墙上和建筑物内部不布点。

对尚未建设的规划地块，沿建筑控制线布点至限高。各噪声工具会自动布设相同的预测点；需要事先检查或修改时可使用本工具。</translation>
    </message>
    <message>
      <source>Plan (schematic)</source>
      <translation>平面示意</translation>
    </message>
    <message>
      <source>Plan and profiles</source>
      <translation>平面图和纵断面图</translation>
    </message>
    <message>
      <source>Plan view</source>
      <translation>平面图</translation>
    </message>
    <message>
      <source>Planned parcel</source>
      <translation>规划地块</translation>
    </message>
    <message>
      <source>Pneumatic hammer</source>
      <translation>风锤</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>预测点</translation>
    </message>
    <message>
      <source>Point id</source>
      <translation>点号</translation>
    </message>
    <message>
      <source>Point source</source>
      <translation>点声源</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>预测点数</translation>
    </message>
    <message>
      <source>Points on the ground outdoors, assessed in place of the buildings.</source>
      <translation>室外地面上的点，给出后代替建筑物进行评价。</translation>
    </message>
    <message>
      <source>Points over the limit</source>
      <translation>超标点数</translation>
    </message>
    <message>
      <source>Points stand 1 m outside a closed one, and on an open one.</source>
      <translation>场界闭合时预测点位于场界外 1 m，不闭合时位于线上。</translation>
    </message>
    <message>
      <source>Points that have no level are not counted.</source>
      <translation>无预测值的点不计入。</translation>
    </message>
    <message>
      <source>Pollutant</source>
      <translation>污染物</translation>
    </message>
    <message>
      <source>Pollutants over their limits</source>
      <translation>超标污染物</translation>
    </message>
    <message>
      <source>Pollutants that cannot be judged</source>
      <translation>无法判定的污染物</translation>
    </message>
    <message>
      <source>Predicted</source>
      <translation>预测值</translation>
    </message>
    <message>
      <source>Predicted concentration</source>
      <translation>预测浓度</translation>
    </message>
    <message>
      <source>Predicted less measured (dB(A))</source>
      <translation>预测值与实测值之差 (dB(A))</translation>
    </message>
    <message>
      <source>Predicted less measured, day</source>
      <translation>昼间预测值与实测值之差</translation>
    </message>
    <message>
      <source>Predicted less measured, night</source>
      <translation>夜间预测值与实测值之差</translation>
    </message>
    <message>
      <source>Predicted level (dB(A))</source>
      <translation>预测值 (dB(A))</translation>
    </message>
    <message>
      <source>Predicted level before, day</source>
      <translation>措施前昼间预测值</translation>
    </message>
    <message>
      <source>Predicted level before, night</source>
      <translation>措施前夜间预测值</translation>
    </message>
    <message>
      <source>Predicted level less the limit (dB)</source>
      <translation>预测值与标准值之差 (dB)</translation>
    </message>
    <message>
      <source>Predicted level, day</source>
      <translation>昼间预测值</translation>
    </message>
    <message>
      <source>Predicted level, night</source>
      <translation>夜间预测值</translation>
    </message>
    <message>
      <source>Prediction point</source>
      <translation>预测点</translation>
    </message>
    <message>
      <source>Prediction points</source>
      <translation>预测点布设</translation>
    </message>
    <message>
      <source>Predicts VLzmax and secondary noise by HJ 453-2018 for each building and track, and judges them against GB 10070 and JGJ/T 170. Each row holds every correction, so that a reviewer can add it up by hand.

Tracks need speed, n_day, vlz0 and vlz0_speed; a tunnel also needs form, a negative elev and soil_vs. Secondary noise needs a measured spectrum or an offset.</source>
      <translation>按 HJ 453-2018 预测各线路在各建筑处的 VLzmax 和室内二次结构噪声，并按 GB 10070 和 JGJ/T 170 评价。每行列出全部修正项，便于审查时手算复核。

线路须有 speed、n_day、vlz0 和 vlz0_speed；隧道段还须有 form、负值的 elev 和 soil_vs。预测二次结构噪声须给出实测频谱或其与 VLzmax 之差。</translation>
    </message>
    <message>
      <source>Predicts VLzmax from construction machines at each building, stage by stage, and judges it against GB 10070.

Each source needs a machine: bulldozer, roller, heavy truck, vibratory rammer, pneumatic hammer or air compressor. The night is assessed for machines with hrs_night.</source>
      <translation>分施工阶段预测施工机械在各建筑处的 VLzmax，并按 GB 10070 评价。

每个振源须给出 machine：推土机、压路机、重型运输车、振动夯锤、风锤或空压机。给出 hrs_night 的机械同时作夜间评价。</translation>
    </message>
    <message>
      <source>Predicts day and night road noise on every storey, and judges it against GB 3096. Distances, angles and path differences are measured from the layers.

Roads need qs_day (or pcu with a class mix), and speeds or v_design. Prepare roads makes these from other fields. The terms table lets a reviewer add up any level by hand.</source>
      <translation>预测各楼层的昼间、夜间道路交通噪声，并按 GB 3096 评价。距离、张角和声程差均由图层量取。

道路须有 qs_day（或 pcu 及车型比），以及车速或 v_design，可用“道路数据准备”由其他字段生成。审查时可依据分项表手算复核任一声级。</translation>
    </message>
    <message>
      <source>Predicts hourly CO, NOx and NO₂ from road traffic by JTG B03-2006, for any alignment and wind, and judges them against GB 3095. It reads the same roads and scenarios as Road noise.

Give one wind direction, none to search for the worst, or a table of hours. The standard's emission factors are decades older than today's vehicles: give your own, for any pollutant, or a scale factor.</source>
      <translation>按 JTG B03-2006 预测道路交通排放的 CO、NOx 和 NO₂ 小时浓度，适用于任意线形和风向，并按 GB 3095 评价。所用道路和预测年与“道路交通噪声”相同。

可给出一个风向，或不给出风向以搜索最不利风向，也可给出逐时气象数据。规范中的排放因子反映的是数十年前的车辆水平：请自行给出排放因子（污染物不限）或修正系数。</translation>
    </message>
    <message>
      <source>Predicts the airborne noise of urban rail by HJ 453-2018 on every storey, with the level of one passing train, and judges it against GB 3096.

Each line is one track, and needs speed, n_day, lp0, lp0_speed and train_len. The night is assessed over hrs_night, the hours in which trains run. The terms table gives each track separately.</source>
      <translation>按 HJ 453-2018 预测城市轨道交通在各楼层的噪声及单列车通过时段的声级，并按 GB 3096 评价。

每条线代表一条线路，须有 speed、n_day、lp0、lp0_speed 和 train_len。夜间按实际运营时间 hrs_night 评价。分项表按线路分别列出。</translation>
    </message>
    <message>
      <source>Predicts the noise of construction machines, depot plant, vent shafts and cooling towers, over and round hoardings and buildings. Each stage is a scenario.

A source needs machine (a catalogue name, in English or Chinese), or level and ref_dist, or a sound power lw, whole or in octave bands. With indoor it is heard through its building's walls. It also gives the levels along a site boundary, the level against distance, and the distance at which each stage meets the boundary limit.</source>
      <translation>预测施工机械、车辆段设备、风亭和冷却塔的噪声，计入围挡和建筑物的顶端及侧向绕射。每个施工阶段为一个情景。

声源须填 machine（机械名录中的中文或英文名称），或 level 与 ref_dist，或声功率级 lw（A 计权或倍频带）。填 indoor 的声源经所在建筑的墙体向外传播。同时给出场界噪声、不同距离处的声级，以及各阶段的场界达标距离。</translation>
    </message>
    <message>
      <source>Prepare roads</source>
      <translation>道路数据准备</translation>
    </message>
    <message>
      <source>Prepare tracks</source>
      <translation>轨道数据准备</translation>
    </message>
    <message>
      <source>Prepared roads</source>
      <translation>整理后的道路</translation>
    </message>
    <message>
      <source>Prepared tracks</source>
      <translation>整理后的轨道线路</translation>
    </message>
    <message>
      <source>Prepares the roads, judges the monitoring, predicts the noise, designs the measures and writes the chapter. With protected targets, it also draws each one's sheets.</source>
      <translation>依次完成道路数据整理、现状监测评价、噪声预测、措施设计并生成报告章节。给出保护目标时，还绘制各目标的等声级线图。</translation>
    </message>
    <message>
      <source>Prepares the tracks, predicts noise and vibration, designs the track and the silencers, and writes the chapter. With protected targets, it also designs barriers and draws the sheets.</source>
      <translation>依次完成线路数据整理、噪声和振动预测、减振与消声设计并生成报告章节。给出保护目标时，还设计声屏障并绘制等声级线图。</translation>
    </message>
    <message>
      <source>Printed as it is written</source>
      <translation>按原样列出</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>问题清单</translation>
    </message>
    <message>
      <source>Produced</source>
      <translation>产生量</translation>
    </message>
    <message>
      <source>Programs write it where they have no altitude.</source>
      <translation>软件常用该值表示无数据。</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>贡献值</translation>
    </message>
    <message>
      <source>Project's centreline</source>
      <translation>本项目中心线</translation>
    </message>
    <message>
      <source>Project's width</source>
      <translation>本项目路面范围</translation>
    </message>
    <message>
      <source>Propagation.{name} cannot be given: it follows from the sources and their method.</source>
      <translation>不能指定 Propagation.{name}：该值由声源及其预测方法确定。</translation>
    </message>
    <message>
      <source>Protected target</source>
      <translation>保护目标</translation>
    </message>
    <message>
      <source>Protected targets</source>
      <translation>环境保护目标</translation>
    </message>
    <message>
      <source>Protected targets along the line</source>
      <translation>沿线保护目标分布图</translation>
    </message>
    <message>
      <source>Protected targets and monitoring sites</source>
      <translation>保护目标及监测点位分布图</translation>
    </message>
    <message>
      <source>Protected targets of vibration</source>
      <translation>振动环境保护目标调查表</translation>
    </message>
    <message>
      <source>Published reports use both.</source>
      <translation>两种形式在已公开的报告书中均有采用。</translation>
    </message>
    <message>
      <source>Pupils</source>
      <translation>师生人数</translation>
    </message>
    <message>
      <source>Q: 1 in mid-room, 2 at a wall, 4 and 8 in corners</source>
      <translation>Q：房间中央取 1，一面墙处取 2，两面、三面墙夹角处取 4、8</translation>
    </message>
    <message>
      <source>QGIS project with the targets' sheets as an atlas</source>
      <translation>含保护目标图集的 QGIS 工程</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Quota or concentration within a catalogue's range</source>
      <translation>定额或浓度范围内的取值</translation>
    </message>
    <message>
      <source>REDUCTION_MEDIUM, REDUCTION_HIGH and REDUCTION_SPECIAL must rise in that order.</source>
      <translation>REDUCTION_MEDIUM、REDUCTION_HIGH、REDUCTION_SPECIAL 须依次增大。</translation>
    </message>
    <message>
      <source>Radius of a curve</source>
      <translation>平曲线半径</translation>
    </message>
    <message>
      <source>Radius of a vertical curve</source>
      <translation>竖曲线半径</translation>
    </message>
    <message>
      <source>Rail above the ground (m)</source>
      <translation>轨面高度（负值为轨面埋深，m）</translation>
    </message>
    <message>
      <source>Rail depth (m)</source>
      <translation>轨面埋深 (m)</translation>
    </message>
    <message>
      <source>Rail noise</source>
      <translation>轨道交通噪声</translation>
    </message>
    <message>
      <source>Rail noise from each track</source>
      <translation>各线路的轨道交通噪声贡献值</translation>
    </message>
    <message>
      <source>Rail vibration</source>
      <translation>轨道交通振动</translation>
    </message>
    <message>
      <source>Railway</source>
      <translation>轨道交通</translation>
    </message>
    <message>
      <source>Ramp</source>
      <translation>匝道</translation>
    </message>
    <message>
      <source>Range of reflecting walls (m)</source>
      <translation>反射墙面的搜索范围（m）</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>读作</translation>
    </message>
    <message>
      <source>Read otherwise, they are out of range.</source>
      <translation>按另一种读法会超出取值范围。</translation>
    </message>
    <message>
      <source>Read so, it has the usual words of a drawing.</source>
      <translation>按此编码可读出图纸的常用字。</translation>
    </message>
    <message>
      <source>Readings of noise</source>
      <translation>噪声现状监测结果</translation>
    </message>
    <message>
      <source>Readings with and without trains have separate results</source>
      <translation>有、无列车通过的监测值分别给出结果</translation>
    </message>
    <message>
      <source>Reads the layers as the other tools do, and gives every problem at once, as points at their places on the map.

The page shows what was read, even of input with errors: a plan, and each line's profile with its traffic. With a design institute's tables, the lines are first prepared as by prepareroads or preparetracks.

An error would stop a run; a warning would be worked round. It also finds line ends that nearly meet, and lines that run through buildings. Problems of a whole layer or of a table have no point: see the attribute table. The account lists every sheet and column, with what it was read as.</source>
      <translation>按其他工具相同的方式读取图层，一次列出全部问题，并在地图上以点标出位置。

即使输入有错误，网页也会画出已读入的内容：平面图，以及每条线路的纵断面图和车流量。给出设计院的表格时，先按 prepareroads 或 preparetracks 的方式整理线路。

错误会使运行中止；警告则会被自动处理。还能查出几乎相接的线端点和穿过建筑物的线。整个图层或表格的问题没有对应的点，请查看属性表。读取清单列出每个工作表和每一列被读作什么。</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>判定依据</translation>
    </message>
    <message>
      <source>Receptor</source>
      <translation>预测点</translation>
    </message>
    <message>
      <source>Receptor name</source>
      <translation>保护目标名称</translation>
    </message>
    <message>
      <source>Receptor {id}</source>
      <translation>预测点 {id}</translation>
    </message>
    <message>
      <source>Receptors</source>
      <translation>预测点</translation>
    </message>
    <message>
      <source>Receptors 1 m off the façade and 1.2 m above each floor</source>
      <translation>预测点位于立面外 1 m、各层楼面以上 1.2 m</translation>
    </message>
    <message>
      <source>Receptors are outdoors: they have no building term and no secondary noise.</source>
      <translation>预测点位于室外，不计建筑物修正和二次结构噪声。</translation>
    </message>
    <message>
      <source>Receptors in the terms table</source>
      <translation>分项表中的预测点数</translation>
    </message>
    <message>
      <source>Receptors with a calculation sheet</source>
      <translation>需出具计算书的预测点</translation>
    </message>
    <message>
      <source>Receptors with measured levels</source>
      <translation>赋实测值的预测点</translation>
    </message>
    <message>
      <source>Receptors, buildings or group names, separated by commas. The worst one, if not given.</source>
      <translation>预测点、建筑或分组的名称，以逗号分隔。未给出时取最不利的一个。</translation>
    </message>
    <message>
      <source>Recommended</source>
      <translation>推荐</translation>
    </message>
    <message>
      <source>Reduction by other targets' barriers</source>
      <translation>其他目标声屏障的降噪量</translation>
    </message>
    <message>
      <source>Reduction by the high grade (dB)</source>
      <translation>高等减振的减振量 (dB)</translation>
    </message>
    <message>
      <source>Reduction by the medium grade (dB)</source>
      <translation>中等减振的减振量 (dB)</translation>
    </message>
    <message>
      <source>Reduction by the special grade (dB)</source>
      <translation>特殊减振的减振量 (dB)</translation>
    </message>
    <message>
      <source>Reduction by the track</source>
      <translation>轨道减振量</translation>
    </message>
    <message>
      <source>Reflections</source>
      <translation>反射修正</translation>
    </message>
    <message>
      <source>Reflections (0 or 1)</source>
      <translation>反射次数（0 或 1）</translation>
    </message>
    <message>
      <source>Reflections between lines of buildings</source>
      <translation>两侧建筑物的反射</translation>
    </message>
    <message>
      <source>Region of the quotas</source>
      <translation>定额分区</translation>
    </message>
    <message>
      <source>Region of the quotas, where none is given</source>
      <translation>未指定时的定额分区</translation>
    </message>
    <message>
      <source>Relative humidity (%)</source>
      <translation>相对湿度（%）</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Removal rate</source>
      <translation>去除率</translation>
    </message>
    <message>
      <source>Removed or reused</source>
      <translation>削减或回用量</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>报告</translation>
    </message>
    <message>
      <source>Reports need jinja2. With QGIS's Python, run: python -m pip install jinja2</source>
      <translation>生成报告需要 jinja2。请用 QGIS 的 Python 运行：python -m pip install jinja2</translation>
    </message>
    <message>
      <source>Representative point</source>
      <translation>代表性预测点</translation>
    </message>
    <message>
      <source>Required in a tunnel, unless a table of soil layers gives it</source>
      <translation>隧道段必填，已由土层表给出的除外</translation>
    </message>
    <message>
      <source>Required where a class with traffic has no speed</source>
      <translation>有车流量的车型未给出车速时必填</translation>
    </message>
    <message>
      <source>Required with night trains</source>
      <translation>夜间有列车时必填</translation>
    </message>
    <message>
      <source>Residential</source>
      <translation>住宅</translation>
    </message>
    <message>
      <source>Residential and educational area</source>
      <translation>居民、文教区</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>残差</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>结果图层</translation>
    </message>
    <message>
      <source>Results of noise monitoring</source>
      <translation>各点位昼、夜间监测结果汇总</translation>
    </message>
    <message>
      <source>Results such as that of plant. They count before and after, and no wall lowers them.</source>
      <translation>如风亭、冷却塔的预测结果。措施前后均计入，声屏障对其不起作用。</translation>
    </message>
    <message>
      <source>Results with no record</source>
      <translation>缺少运行记录的结果</translation>
    </message>
    <message>
      <source>Reuse</source>
      <translation>回用水量</translation>
    </message>
    <message>
      <source>Reused</source>
      <translation>回用量</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>右侧</translation>
    </message>
    <message>
      <source>Right, {row}</source>
      <translation>右侧{row}</translation>
    </message>
    <message>
      <source>Rise of elev along the line</source>
      <translation>沿线高度变化量</translation>
    </message>
    <message>
      <source>Rising chainage</source>
      <translation>桩号增大方向</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>道路名称</translation>
    </message>
    <message>
      <source>Road assessment, from layers to report</source>
      <translation>道路环评：从图层到报告</translation>
    </message>
    <message>
      <source>Road class</source>
      <translation>道路等级</translation>
    </message>
    <message>
      <source>Road noise</source>
      <translation>道路交通噪声</translation>
    </message>
    <message>
      <source>Road or line</source>
      <translation>道路或线路</translation>
    </message>
    <message>
      <source>Road or track</source>
      <translation>道路或线路</translation>
    </message>
    <message>
      <source>Road project</source>
      <translation>道路工程</translation>
    </message>
    <message>
      <source>Road sections</source>
      <translation>路段主要技术参数</translation>
    </message>
    <message>
      <source>Road surface</source>
      <translation>路面类型</translation>
    </message>
    <message>
      <source>Road trains</source>
      <translation>汽车列车</translation>
    </message>
    <message>
      <source>Road, rail and depot noise in 2042</source>
      <translation>2042 年道路、轨道交通和车辆段噪声</translation>
    </message>
    <message>
      <source>Road, rail and depot together</source>
      <translation>道路、轨道交通及车辆段叠加</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>道路</translation>
    </message>
    <message>
      <source>Roads or tracks</source>
      <translation>道路或轨道线路</translation>
    </message>
    <message>
      <source>Roads, tracks or other sources</source>
      <translation>道路、轨道或其他声源</translation>
    </message>
    <message>
      <source>Roadside friction grade</source>
      <translation>横向干扰等级</translation>
    </message>
    <message>
      <source>Role of the site</source>
      <translation>点位类型</translation>
    </message>
    <message>
      <source>Roller</source>
      <translation>压路机</translation>
    </message>
    <message>
      <source>Room constant R (m²)</source>
      <translation>房间常数 R（m²）</translation>
    </message>
    <message>
      <source>Rotary motor</source>
      <translation>旋转电机</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>排次</translation>
    </message>
    <message>
      <source>Row {row} above it looks like data, and is not read.</source>
      <translation>其上方的第 {row} 行像是数据，未被读取。</translation>
    </message>
    <message>
      <source>Row {row} names the most fields.</source>
      <translation>第 {row} 行可识别的字段最多。</translation>
    </message>
    <message>
      <source>Rows that say C or Z are not used</source>
      <translation>C 计权或 Z 计权的行不采用</translation>
    </message>
    <message>
      <source>Rows that share one are its streams, and mix. The row's id, if not given</source>
      <translation>取值相同的行为同一设施的各股废水，混合计算。未给出时取该行的 id</translation>
    </message>
    <message>
      <source>Rows {first} and {second} lie {apart:.0f} m apart.</source>
      <translation>第 {first} 行与第 {second} 行相距 {apart:.0f} m。</translation>
    </message>
    <message>
      <source>Run past the buildings protected (m)</source>
      <translation>保护目标两端的延伸长度 (m)</translation>
    </message>
    <message>
      <source>Run the tools on it</source>
      <translation>同时运行各工具</translation>
    </message>
    <message>
      <source>Running hours</source>
      <translation>运行时间</translation>
    </message>
    <message>
      <source>Running hours, day</source>
      <translation>昼间运行时间</translation>
    </message>
    <message>
      <source>Running hours, night</source>
      <translation>夜间运行时间</translation>
    </message>
    <message>
      <source>Running time</source>
      <translation>运行时间修正</translation>
    </message>
    <message>
      <source>Running time (h)</source>
      <translation>运行时间 (h)</translation>
    </message>
    <message>
      <source>Running times</source>
      <translation>运行时段</translation>
    </message>
    <message>
      <source>Runs every step of a saved assessment, from the hand-over to the report, and does again only what has changed since the last run. All operating sources are summed, and the corridor is widened to where the limit is met.

The layers, the report and a QGIS project go into a folder beside the file, which is named like it and ends in .results. The log and the workbook say which verdicts, households, measures and costs have changed.</source>
      <translation>按评价文件完成从设计资料到报告的全部步骤，只重算自上次以来有变化的部分。运营期各声源叠加评价，评价范围自动扩大至达标距离。

图层、报告和 QGIS 工程写入评价文件旁的同名 .results 文件夹。日志和工作簿列出达标情况、户数、措施和投资的变化。</translation>
    </message>
    <message>
      <source>SCENARIO is “{name}”. The scenarios are: {names}.</source>
      <translation>SCENARIO 为“{name}”。现有预测年为：{names}。</translation>
    </message>
    <message>
      <source>SHEETS names {names}, which no layer has a calculation for. Give a receptor, a building or a name, and add the run's terms table (OUTPUT_TERMS) or vibration result to LAYERS.</source>
      <translation>SHEETS 中的 {names} 在各图层中均无可用的计算结果。请填写预测点编号、建筑编号或名称，并将该次运行的分项表（OUTPUT_TERMS）或振动结果加入 LAYERS。</translation>
    </message>
    <message>
      <source>SPECTRUM and SPECTRUM_VLZ, the VLzmax where it was measured, need each other.</source>
      <translation>SPECTRUM 与 SPECTRUM_VLZ（频谱测点处的 VLzmax）须同时给出。</translation>
    </message>
    <message>
      <source>SS</source>
      <translation>SS</translation>
    </message>
    <message>
      <source>STANDARD is none, so LIMITS is needed.</source>
      <translation>STANDARD 为 none 时须给出 LIMITS。</translation>
    </message>
    <message>
      <source>Sample value</source>
      <translation>示例值</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>样品数</translation>
    </message>
    <message>
      <source>Samples over the limit</source>
      <translation>超标率</translation>
    </message>
    <message>
      <source>Samples under the detection limit</source>
      <translation>未检出样品数</translation>
    </message>
    <message>
      <source>Say whether it is a bridge or a tunnel, or give a field.</source>
      <translation>请注明是桥梁还是隧道，或给出一个字段。</translation>
    </message>
    <message>
      <source>Say which feature or range the row is for.</source>
      <translation>请注明该行对应的要素或桩号范围。</translation>
    </message>
    <message>
      <source>Scale 1:{scale}</source>
      <translation>比例尺 1:{scale}</translation>
    </message>
    <message>
      <source>Scale of all emission factors</source>
      <translation>排放因子的统一修正系数</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>预测年（方案）</translation>
    </message>
    <message>
      <source>Scenario to design for</source>
      <translation>设计所依据的预测年</translation>
    </message>
    <message>
      <source>Scenario {name} is not in all the layers that it belongs with, and is left out.</source>
      <translation>预测年 {name} 未出现在全部相关图层中，已略去。</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>预测年（方案）表</translation>
    </message>
    <message>
      <source>Scenarios of the tracks</source>
      <translation>轨道线路的预测年（方案）表</translation>
    </message>
    <message>
      <source>School</source>
      <translation>学校</translation>
    </message>
    <message>
      <source>Scope</source>
      <translation>评价范围</translation>
    </message>
    <message>
      <source>Screening</source>
      <translation>障碍物屏蔽衰减</translation>
    </message>
    <message>
      <source>Screening by buildings</source>
      <translation>建筑物屏蔽</translation>
    </message>
    <message>
      <source>Screening in the nearest section</source>
      <translation>最近剖面的绕射衰减</translation>
    </message>
    <message>
      <source>Screening of trains at 1000 Hz</source>
      <translation>列车噪声按 1000 Hz 计算屏蔽衰减</translation>
    </message>
    <message>
      <source>Search radius (m)</source>
      <translation>搜索半径 (m)</translation>
    </message>
    <message>
      <source>Secondary arterial road</source>
      <translation>次干路</translation>
    </message>
    <message>
      <source>Secondary noise</source>
      <translation>室内二次结构噪声</translation>
    </message>
    <message>
      <source>Secondary noise (dB(A))</source>
      <translation>二次结构噪声 (dB(A))</translation>
    </message>
    <message>
      <source>Secondary noise before treatment, day</source>
      <translation>措施前昼间二次结构噪声</translation>
    </message>
    <message>
      <source>Secondary noise before treatment, night</source>
      <translation>措施前夜间二次结构噪声</translation>
    </message>
    <message>
      <source>Secondary noise exceedance, day</source>
      <translation>昼间二次结构噪声超标量</translation>
    </message>
    <message>
      <source>Secondary noise exceedance, night</source>
      <translation>夜间二次结构噪声超标量</translation>
    </message>
    <message>
      <source>Secondary noise is empty, since no default is safe. Give SPECTRUM with SPECTRUM_VLZ, or SECONDARY_OFFSET.</source>
      <translation>二次结构噪声没有可靠的默认值，未计算。请给出 SPECTRUM 和 SPECTRUM_VLZ，或 SECONDARY_OFFSET。</translation>
    </message>
    <message>
      <source>Secondary noise less VLzmax (dB)</source>
      <translation>二次结构噪声与 VLzmax 之差 (dB)</translation>
    </message>
    <message>
      <source>Secondary noise limit, day</source>
      <translation>昼间二次结构噪声标准值</translation>
    </message>
    <message>
      <source>Secondary noise limit, night</source>
      <translation>夜间二次结构噪声标准值</translation>
    </message>
    <message>
      <source>Secondary noise, day</source>
      <translation>昼间二次结构噪声</translation>
    </message>
    <message>
      <source>Secondary noise, night</source>
      <translation>夜间二次结构噪声</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>断面</translation>
    </message>
    <message>
      <source>Section {name}</source>
      <translation>断面 {name}</translation>
    </message>
    <message>
      <source>Section's first chainage</source>
      <translation>所在路段起点桩号</translation>
    </message>
    <message>
      <source>Section's last chainage</source>
      <translation>所在路段终点桩号</translation>
    </message>
    <message>
      <source>Section's length</source>
      <translation>剖面长度</translation>
    </message>
    <message>
      <source>Section: nothing screens</source>
      <translation>剖面：无遮挡</translation>
    </message>
    <message>
      <source>Section: δ = {delta} m</source>
      <translation>剖面：δ = {delta} m</translation>
    </message>
    <message>
      <source>Sees the source over the highest barrier</source>
      <translation>位于声屏障的声照区</translation>
    </message>
    <message>
      <source>Sensitive</source>
      <translation>敏感建筑</translation>
    </message>
    <message>
      <source>Sensitive buildings in the corridor that lie in no target, and so are left out: {count} ({ids}).</source>
      <translation>评价范围内有 {count} 栋敏感建筑不属于任何保护目标，未纳入评价（{ids}）。</translation>
    </message>
    <message>
      <source>Setback of the building line from the parcel's edge (m)</source>
      <translation>建筑退让地块边界距离 (m)</translation>
    </message>
    <message>
      <source>Sets how long a reading must be. From the zone and the role, if not given</source>
      <translation>决定监测所需时长。未给出时按声功能区和测点类型确定</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>项目</translation>
    </message>
    <message>
      <source>Settled</source>
      <translation>已确定</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>严重程度</translation>
    </message>
    <message>
      <source>Sewage and surface water</source>
      <translation>污水与地表水</translation>
    </message>
    <message>
      <source>Sewage produced</source>
      <translation>污水产生量</translation>
    </message>
    <message>
      <source>Sewage quota of the other people</source>
      <translation>其他人员的污水定额</translation>
    </message>
    <message>
      <source>Share of articulated vehicles</source>
      <translation>汽车列车比例</translation>
    </message>
    <message>
      <source>Share of large vehicles</source>
      <translation>大型车比例</translation>
    </message>
    <message>
      <source>Share of medium vehicles</source>
      <translation>中型车比例</translation>
    </message>
    <message>
      <source>Share of small vehicles</source>
      <translation>小型车比例</translation>
    </message>
    <message>
      <source>Share of the limit</source>
      <translation>占标率</translation>
    </message>
    <message>
      <source>Share of the limit (%)</source>
      <translation>占标率 (%)</translation>
    </message>
    <message>
      <source>Shares must be one set for the whole day. Else give each period's flows by class.</source>
      <translation>车型比须为全天的一组数值；否则请分车型给出昼间、夜间车流量。</translation>
    </message>
    <message>
      <source>Shear-wave speed</source>
      <translation>剪切波速</translation>
    </message>
    <message>
      <source>Shear-wave speed of the soil</source>
      <translation>土层剪切波速</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>工作表</translation>
    </message>
    <message>
      <source>Sheets</source>
      <translation>图幅</translation>
    </message>
    <message>
      <source>Sheets of the targets</source>
      <translation>保护目标图集</translation>
    </message>
    <message>
      <source>Sheets to fill in</source>
      <translation>待填写的表格</translation>
    </message>
    <message>
      <source>Shifts the named machine's whole curve</source>
      <translation>据此整体平移所选机械的衰减曲线</translation>
    </message>
    <message>
      <source>Shortest stretch (m)</source>
      <translation>最短区段长度 (m)</translation>
    </message>
    <message>
      <source>Shortest stretch of one height (m)</source>
      <translation>同一高度的最短长度 (m)</translation>
    </message>
    <message>
      <source>Shoulder width</source>
      <translation>路肩宽度</translation>
    </message>
    <message>
      <source>Show on the plan</source>
      <translation>在平面图上查看</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>方位</translation>
    </message>
    <message>
      <source>Side of the line</source>
      <translation>方位</translation>
    </message>
    <message>
      <source>Side road</source>
      <translation>辅路</translation>
    </message>
    <message>
      <source>Side roads and ramps are mostly those of trunk roads.</source>
      <translation>辅路、匝道多属于交通干线。</translation>
    </message>
    <message>
      <source>Side slope of cuttings (m across for 1 m down)</source>
      <translation>路堑边坡坡率 (1:m)</translation>
    </message>
    <message>
      <source>Signalled junctions</source>
      <translation>信号灯控制的交叉路口</translation>
    </message>
    <message>
      <source>Silencers needed</source>
      <translation>风亭、冷却塔消声措施表</translation>
    </message>
    <message>
      <source>Silencing of shafts and towers</source>
      <translation>风亭、冷却塔消声</translation>
    </message>
    <message>
      <source>Silencing of vent shafts and cooling towers</source>
      <translation>风亭、冷却塔消声措施</translation>
    </message>
    <message>
      <source>Simplified Chinese</source>
      <translation>简体中文</translation>
    </message>
    <message>
      <source>Single-track tunnel</source>
      <translation>单线隧道</translation>
    </message>
    <message>
      <source>Site boundary</source>
      <translation>厂界或施工场界</translation>
    </message>
    <message>
      <source>Site whose levels it takes</source>
      <translation>所引用的监测点位</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>规模</translation>
    </message>
    <message>
      <source>Slant distance</source>
      <translation>直线距离</translation>
    </message>
    <message>
      <source>Small</source>
      <translation>小型车</translation>
    </message>
    <message>
      <source>Small vehicles</source>
      <translation>小型车流量</translation>
    </message>
    <message>
      <source>Small vehicles are usually the most.</source>
      <translation>小型车通常最多。</translation>
    </message>
    <message>
      <source>Small vehicles, day</source>
      <translation>昼间小型车流量</translation>
    </message>
    <message>
      <source>Small vehicles, night</source>
      <translation>夜间小型车流量</translation>
    </message>
    <message>
      <source>So read, they lie near those layers.</source>
      <translation>按该坐标系，其位置与这些图层相近。</translation>
    </message>
    <message>
      <source>Soil layers</source>
      <translation>土层</translation>
    </message>
    <message>
      <source>Some new barriers replace existing ones, and are priced at their full height.</source>
      <translation>部分新建声屏障替换既有声屏障，投资按全高计。</translation>
    </message>
    <message>
      <source>Some outputs are new and some are not. The next run here finishes them.</source>
      <translation>部分输出已更新，部分尚未更新；下次在此文件夹运行时将自动补完。</translation>
    </message>
    <message>
      <source>Sound power (dB(A))</source>
      <translation>声功率级（dB(A)）</translation>
    </message>
    <message>
      <source>Sound power level</source>
      <translation>声功率级</translation>
    </message>
    <message>
      <source>Sound-insulating windows</source>
      <translation>隔声窗</translation>
    </message>
    <message>
      <source>Sound-insulating windows for {count} households, up to grade {grade:g}</source>
      <translation>隔声窗（{count} 户，最高 {grade:g} 级）</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>声源</translation>
    </message>
    <message>
      <source>Source above the ground</source>
      <translation>声源离地高度</translation>
    </message>
    <message>
      <source>Source height above the road (m)</source>
      <translation>声源距路面高度 (m)</translation>
    </message>
    <message>
      <source>Source level</source>
      <translation>源强</translation>
    </message>
    <message>
      <source>Source level (dB(A))</source>
      <translation>源强 (dB(A))</translation>
    </message>
    <message>
      <source>Source levels of the trains</source>
      <translation>列车噪声及振动源强</translation>
    </message>
    <message>
      <source>Source {id}</source>
      <translation>声源 {id}</translation>
    </message>
    <message>
      <source>Sources beyond it are left out.</source>
      <translation>此半径以外的源不参与计算。</translation>
    </message>
    <message>
      <source>Sources listed for each receptor in the terms table</source>
      <translation>分项表中每个预测点列出的声源数</translation>
    </message>
    <message>
      <source>South</source>
      <translation>南</translation>
    </message>
    <message>
      <source>South-east</source>
      <translation>东南</translation>
    </message>
    <message>
      <source>South-west</source>
      <translation>西南</translation>
    </message>
    <message>
      <source>Spacing along façades (m)</source>
      <translation>沿立面布点间距 (m)</translation>
    </message>
    <message>
      <source>Special grade</source>
      <translation>特殊减振</translation>
    </message>
    <message>
      <source>Special grade for buildings within (m)</source>
      <translation>采用特殊减振的建筑距离 (m)</translation>
    </message>
    <message>
      <source>Special grade from an exceedance of (dB)</source>
      <translation>采用特殊减振的超标量下限 (dB)</translation>
    </message>
    <message>
      <source>Special residential area</source>
      <translation>特殊住宅区</translation>
    </message>
    <message>
      <source>Special vibration control</source>
      <translation>特殊减振</translation>
    </message>
    <message>
      <source>Spectrum at a similar site</source>
      <translation>类比点频谱</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>车速 (km/h)</translation>
    </message>
    <message>
      <source>Speed above V/C = 0.7</source>
      <translation>V/C 大于 0.7 时的车速</translation>
    </message>
    <message>
      <source>Speed and rail level by chainage</source>
      <translation>按桩号的车速和轨面高度</translation>
    </message>
    <message>
      <source>Speed by day (km/h)</source>
      <translation>昼间车速（km/h）</translation>
    </message>
    <message>
      <source>Speed correction</source>
      <translation>速度修正</translation>
    </message>
    <message>
      <source>Speed of the noise source level</source>
      <translation>噪声源强参考速度</translation>
    </message>
    <message>
      <source>Speed of the vibration source level</source>
      <translation>振动源强参考速度</translation>
    </message>
    <message>
      <source>Speed, large</source>
      <translation>大型车车速</translation>
    </message>
    <message>
      <source>Speed, large, day</source>
      <translation>大型车昼间车速</translation>
    </message>
    <message>
      <source>Speed, large, night</source>
      <translation>大型车夜间车速</translation>
    </message>
    <message>
      <source>Speed, medium</source>
      <translation>中型车车速</translation>
    </message>
    <message>
      <source>Speed, medium, day</source>
      <translation>中型车昼间车速</translation>
    </message>
    <message>
      <source>Speed, medium, night</source>
      <translation>中型车夜间车速</translation>
    </message>
    <message>
      <source>Speed, small</source>
      <translation>小型车车速</translation>
    </message>
    <message>
      <source>Speed, small, day</source>
      <translation>小型车昼间车速</translation>
    </message>
    <message>
      <source>Speed, small, night</source>
      <translation>小型车夜间车速</translation>
    </message>
    <message>
      <source>Spread the traffic over the lanes</source>
      <translation>车流量按车道分配</translation>
    </message>
    <message>
      <source>Spreading law</source>
      <translation>距离衰减规律</translation>
    </message>
    <message>
      <source>Spreads as a dipole</source>
      <translation>按偶极子声源衰减</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>大气稳定度</translation>
    </message>
    <message>
      <source>Staff with lodging</source>
      <translation>住宿职工人数</translation>
    </message>
    <message>
      <source>Staff with no lodging</source>
      <translation>不住宿职工人数</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>阶段</translation>
    </message>
    <message>
      <source>Stake table or profile</source>
      <translation>逐桩坐标表或纵断面</translation>
    </message>
    <message>
      <source>Stakes on the line</source>
      <translation>中线上的桩</translation>
    </message>
    <message>
      <source>Stakes on the surface</source>
      <translation>设计线上的桩</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>依据</translation>
    </message>
    <message>
      <source>Standard for the water</source>
      <translation>水质执行标准</translation>
    </message>
    <message>
      <source>Standard index</source>
      <translation>标准指数</translation>
    </message>
    <message>
      <source>Standard index of the mean</source>
      <translation>平均值的标准指数</translation>
    </message>
    <message>
      <source>Standard indices of the water samples</source>
      <translation>水质标准指数</translation>
    </message>
    <message>
      <source>Stands clear of the ground</source>
      <translation>处于自由声场</translation>
    </message>
    <message>
      <source>Stands for</source>
      <translation>代表的保护目标</translation>
    </message>
    <message>
      <source>Stands on the viaduct of</source>
      <translation>所在桥梁的类别</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>开始时间</translation>
    </message>
    <message>
      <source>Start of a curve</source>
      <translation>曲线起点</translation>
    </message>
    <message>
      <source>Start of an arc</source>
      <translation>圆曲线起点</translation>
    </message>
    <message>
      <source>Start of the stretch</source>
      <translation>起点里程</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>车站</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>Step in length (m)</source>
      <translation>长度步长 (m)</translation>
    </message>
    <message>
      <source>Step of the search for the worst direction (degrees)</source>
      <translation>最不利风向的搜索步长（度）</translation>
    </message>
    <message>
      <source>Steps that were done</source>
      <translation>重新计算的步骤数</translation>
    </message>
    <message>
      <source>Steps that were up to date</source>
      <translation>无需重算的步骤数</translation>
    </message>
    <message>
      <source>Still over the limit behind a barrier of {height:g} m</source>
      <translation>采取 {height:g} m 声屏障后仍超标</translation>
    </message>
    <message>
      <source>Still over the limit behind the barrier</source>
      <translation>采取声屏障后仍超标</translation>
    </message>
    <message>
      <source>Storeys</source>
      <translation>层数</translation>
    </message>
    <message>
      <source>Storeys counted</source>
      <translation>计算层数</translation>
    </message>
    <message>
      <source>Storeys shown</source>
      <translation>列出的楼层</translation>
    </message>
    <message>
      <source>Stream</source>
      <translation>废水编号</translation>
    </message>
    <message>
      <source>Strongest reflection: {near} + {far} m</source>
      <translation>最强反射路径：{near} + {far} m</translation>
    </message>
    <message>
      <source>Strongest source</source>
      <translation>主要振源</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>结构</translation>
    </message>
    <message>
      <source>Study corridor (m)</source>
      <translation>评价范围 (m)</translation>
    </message>
    <message>
      <source>Subject</source>
      <translation>评价内容</translation>
    </message>
    <message>
      <source>Such a building has {count} storeys.</source>
      <translation>此类建筑有 {count} 层。</translation>
    </message>
    <message>
      <source>Such a heading is usually over a day's traffic.</source>
      <translation>此类表头通常指日交通量。</translation>
    </message>
    <message>
      <source>Such a share is usually from {least:g} to {most:g}.</source>
      <translation>该比例通常为 {least:g}～{most:g}。</translation>
    </message>
    <message>
      <source>Such as 0 to 10 for worn wheels or a turnout</source>
      <translation>如车轮磨耗或道岔取 0～10</translation>
    </message>
    <message>
      <source>Such as 30, 6~9 for pH, or ≥3 for dissolved oxygen</source>
      <translation>如 30；pH 写作 6~9；溶解氧写作 ≥3</translation>
    </message>
    <message>
      <source>Such as 4:30-23:30. Gives the running hours, where those are not given</source>
      <translation>如 4:30-23:30。未给出昼夜运行小时数时，由此推算</translation>
    </message>
    <message>
      <source>Such as 5, 5F or 五层. Each floor has its own result</source>
      <translation>如 5、5F 或五层。各楼层分别给出结果</translation>
    </message>
    <message>
      <source>Such as 85:15 or 5.67:1</source>
      <translation>如 85:15 或 5.67:1</translation>
    </message>
    <message>
      <source>Such as K12+000～K13+720</source>
      <translation>如 K12+000～K13+720</translation>
    </message>
    <message>
      <source>Such as K5+320.5=K5+300</source>
      <translation>如 K5+320.5=K5+300</translation>
    </message>
    <message>
      <source>Such as K5+320.5=K5+300.</source>
      <translation>如 K5+320.5=K5+300。</translation>
    </message>
    <message>
      <source>Such as YDK; the one that chain0 is written with, if not given</source>
      <translation>如 YDK；不给出时取 chain0 所带的冠号</translation>
    </message>
    <message>
      <source>Such as today's traffic, or that of other roads.</source>
      <translation>如现状交通量，或其他道路的交通量。</translation>
    </message>
    <message>
      <source>Such as {numbers} are believable storeys for their buildings.</source>
      <translation>{numbers} 等数字作为这些建筑物的层数是可信的。</translation>
    </message>
    <message>
      <source>Such as {numbers} are too many storeys for their buildings.</source>
      <translation>{numbers} 等数字作为这些建筑物的层数过大。</translation>
    </message>
    <message>
      <source>Such as {numbers} hardly repeat, as storeys would.</source>
      <translation>{numbers} 等数字几乎不重复，不像层数。</translation>
    </message>
    <message>
      <source>Such as “V_DESIGN=80; LANES=6”. A file that is named here takes the place of the one found.</source>
      <translation>如“V_DESIGN=80; LANES=6”。在此指明的文件取代自动识别的文件。</translation>
    </message>
    <message>
      <source>Such as 砖混, 框架 or 木</source>
      <translation>如砖混、框架或木</translation>
    </message>
    <message>
      <source>Sulphide</source>
      <translation>硫化物</translation>
    </message>
    <message>
      <source>Summary of cost</source>
      <translation>环保投资汇总</translation>
    </message>
    <message>
      <source>Summed over the images. The strongest wall gives {share} % of the façades' part, by a path of {near} + {far} m that loses {loss} dB to ground or screening.</source>
      <translation>按镜像声源求和。最强墙面占立面反射声的 {share} %，其路径长 {near} + {far} m，地面效应或遮挡衰减 {loss} dB。</translation>
    </message>
    <message>
      <source>Summed over the rays</source>
      <translation>按各声线求和</translation>
    </message>
    <message>
      <source>Surface above the ground</source>
      <translation>路面或轨面离地高度</translation>
    </message>
    <message>
      <source>Surface correction</source>
      <translation>路面修正</translation>
    </message>
    <message>
      <source>Surface line</source>
      <translation>地面线</translation>
    </message>
    <message>
      <source>Surveyors in China write the northing as X.</source>
      <translation>测量坐标系中 X 为北坐标。</translation>
    </message>
    <message>
      <source>TARGETS are not assessed without BUILDINGS or RECEPTORS.</source>
      <translation>未给出 BUILDINGS 或 RECEPTORS，TARGETS 未作评价。</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>制表符</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>表</translation>
    </message>
    <message>
      <source>Taken as</source>
      <translation>采用的判断</translation>
    </message>
    <message>
      <source>Taken as ends, its times fill whole days or periods.</source>
      <translation>按结束时刻理解，恰好覆盖完整的一天或昼夜时段。</translation>
    </message>
    <message>
      <source>Taken for</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>Taken from this stream after treatment</source>
      <translation>取自此股废水处理后的出水</translation>
    </message>
    <message>
      <source>Takes the place of head counts</source>
      <translation>给出后不再按人数计算</translation>
    </message>
    <message>
      <source>Takes the place of water use and head counts</source>
      <translation>给出后不再按用水量和人数计算</translation>
    </message>
    <message>
      <source>Tangent length</source>
      <translation>切线长</translation>
    </message>
    <message>
      <source>Target {id}</source>
      <translation>保护目标 {id}</translation>
    </message>
    <message>
      <source>Targets, left</source>
      <translation>左侧保护目标</translation>
    </message>
    <message>
      <source>Targets, right</source>
      <translation>右侧保护目标</translation>
    </message>
    <message>
      <source>Tens of degrees</source>
      <translation>以 10 度为单位</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>计算项</translation>
    </message>
    <message>
      <source>Terms of each level</source>
      <translation>声级分项表</translation>
    </message>
    <message>
      <source>Text document</source>
      <translation>Word 文档</translation>
    </message>
    <message>
      <source>Texts</source>
      <translation>文字</translation>
    </message>
    <message>
      <source>That gives the contribution</source>
      <translation>该贡献值对应的风向</translation>
    </message>
    <message>
      <source>That is CAD's own custom.</source>
      <translation>这是 CAD 的惯例。</translation>
    </message>
    <message>
      <source>That is about {count:.0f} receptors; the limit is {limit}. Raise SPACING or narrow CORRIDOR.</source>
      <translation>预测点约有 {count:.0f} 个，上限为 {limit} 个。请加大 SPACING 或减小 CORRIDOR。</translation>
    </message>
    <message>
      <source>That is so by day, and the night is silent</source>
      <translation>昼间如此，夜间无声源</translation>
    </message>
    <message>
      <source>That is so by night, and the day is silent</source>
      <translation>夜间如此，昼间无声源</translation>
    </message>
    <message>
      <source>That is what a figure such as {figure} usually is.</source>
      <translation>{figure} 这样的数值通常是此含义。</translation>
    </message>
    <message>
      <source>That of the staff of a toll station, management centre or service area, if not given</source>
      <translation>未给出时，取收费站、管理中心或服务区职工的定额</translation>
    </message>
    <message>
      <source>That wall's share of what façades reflect</source>
      <translation>该墙面占立面反射声的比例</translation>
    </message>
    <message>
      <source>The 16 points: 4 is east, and 16 north</source>
      <translation>十六方位编码（4 为东，16 为北）</translation>
    </message>
    <message>
      <source>The CAD layer is frozen or off.</source>
      <translation>该 CAD 图层已冻结或关闭。</translation>
    </message>
    <message>
      <source>The CRS of the drawing and the stakes</source>
      <translation>图纸和逐桩坐标的坐标系</translation>
    </message>
    <message>
      <source>The CRS of the inputs that name none</source>
      <translation>未注明坐标系的输入所用的坐标系</translation>
    </message>
    <message>
      <source>The Z of the geometry, if not given</source>
      <translation>不给出时取图形的 Z 值</translation>
    </message>
    <message>
      <source>The altitudes of the roofs</source>
      <translation>屋顶高程</translation>
    </message>
    <message>
      <source>The analyst has chosen the other.</source>
      <translation>已指定使用另一个文件。</translation>
    </message>
    <message>
      <source>The analyst's answer.</source>
      <translation>按评价人员的答复。</translation>
    </message>
    <message>
      <source>The analyst's answers</source>
      <translation>评价人员的答复</translation>
    </message>
    <message>
      <source>The answer for the rows of “{name}” is “{answer}”, but no line is called so.</source>
      <translation>对“{name}”各行的答复为“{answer}”，但没有此名称的线。</translation>
    </message>
    <message>
      <source>The answer to {key} is “{answer}”. It takes: {accepted}.</source>
      <translation>对“{key}”的答复是“{answer}”，可选的答复为：{accepted}。</translation>
    </message>
    <message>
      <source>The answer to “{key}” comes too late: an input was made with “{taken}”. Make that input again, with the answers.</source>
      <translation>对“{key}”的答复未能生效：输入图层生成时已按“{taken}”处理。请带上答复重新生成该图层。</translation>
    </message>
    <message>
      <source>The answer to “{key}” is not used: no guess of this run has that key.</source>
      <translation>对“{key}”的答复未使用：本次运行没有该标识的推断。</translation>
    </message>
    <message>
      <source>The arithmetic mean of the trains' VLzmax</source>
      <translation>取各列车 VLzmax 的算术平均值</translation>
    </message>
    <message>
      <source>The axes of a drawing</source>
      <translation>图纸的坐标轴</translation>
    </message>
    <message>
      <source>The background alone reaches the limit</source>
      <translation>背景值已达到标准值</translation>
    </message>
    <message>
      <source>The background is that measured at {sites}.</source>
      <translation>背景值取自：{sites}。</translation>
    </message>
    <message>
      <source>The background of {pollutant} alone is over its limit. Is it in mg/m³?</source>
      <translation>{pollutant} 的背景浓度已超过标准值，请确认单位是否为 mg/m³。</translation>
    </message>
    <message>
      <source>The barrier for {target} takes only {reduction:.1f} dB off its worst point, where line {line} of the project brings more of the sound. Consider a barrier on that line: draw it in CANDIDATES, or give it in BARRIERS as new.</source>
      <translation>“{target}”的声屏障在最不利点仅降噪 {reduction:.1f} dB，该点噪声主要来自本项目的 {line}。宜考虑在该线设置声屏障：可在 CANDIDATES 中绘出位置，或在 BARRIERS 中作为新建声屏障给出。</translation>
    </message>
    <message>
      <source>The barrier takes under 3 dB off the worst point, where another line of the project brings most of the sound</source>
      <translation>声屏障在最不利点降噪不足 3 dB，且该点噪声主要来自本项目的其他道路或线路</translation>
    </message>
    <message>
      <source>The barrier was given, and not designed by this run</source>
      <translation>声屏障由输入给定，非本次设计</translation>
    </message>
    <message>
      <source>The barriers are designed for scenario {name}, and for {others} as well.</source>
      <translation>声屏障按预测年 {name} 设计，并同时考虑 {others}。</translation>
    </message>
    <message>
      <source>The barriers are designed for scenario {name}.</source>
      <translation>声屏障按预测年 {name} 设计。</translation>
    </message>
    <message>
      <source>The boundary would have too many points. Raise SPACING.</source>
      <translation>场界预测点过多。请加大 SPACING。</translation>
    </message>
    <message>
      <source>The building has more or fewer storeys than its type is defined for</source>
      <translation>建筑层数超出该建筑类型的定义范围</translation>
    </message>
    <message>
      <source>The building has no receptor: it is outside the corridor, or has no free façade</source>
      <translation>建筑位于评价范围以外或没有外露立面，未设预测点</translation>
    </message>
    <message>
      <source>The building that it stands at, if not given</source>
      <translation>未给出时取其所在的建筑</translation>
    </message>
    <message>
      <source>The building's type was taken from its storeys</source>
      <translation>建筑类型按层数推定</translation>
    </message>
    <message>
      <source>The buildings or receptors that need it</source>
      <translation>需要该措施的建筑或预测点</translation>
    </message>
    <message>
      <source>The chainage at which a line starts</source>
      <translation>线路的起点桩号</translation>
    </message>
    <message>
      <source>The chart shows the first {shown} of {count} days. The report charts them all.</source>
      <translation>图中仅绘出 {count} 天中的前 {shown} 天，报告中绘出全部。</translation>
    </message>
    <message>
      <source>The class that these vehicles are in</source>
      <translation>该车种所属的车型</translation>
    </message>
    <message>
      <source>The class to be used: it is not shifted.</source>
      <translation>按所选等级直接计算，不作提级。</translation>
    </message>
    <message>
      <source>The classes' shares add up to {total:g}, not to 1 or 100.</source>
      <translation>各车型比例之和为 {total:g}，应为 1 或 100。</translation>
    </message>
    <message>
      <source>The closed form for wind along the road is approximate, and lower than the integral.</source>
      <translation>风向与道路平行时的解析式为近似式，结果低于积分值。</translation>
    </message>
    <message>
      <source>The column is headed “{heading}”.</source>
      <translation>该列的表头为“{heading}”。</translation>
    </message>
    <message>
      <source>The concentrations include the roads that are not the project's.</source>
      <translation>预测浓度中包含非本项目道路的贡献。</translation>
    </message>
    <message>
      <source>The constant of a viaduct's vibration decay</source>
      <translation>高架线振动距离衰减的常数项</translation>
    </message>
    <message>
      <source>The contour lines are also drawn with these in place of BARRIERS, in the scenario that they are designed for.</source>
      <translation>以其代替 BARRIERS 再绘一套等声级线，预测年取其设计所依据的年份。</translation>
    </message>
    <message>
      <source>The contribution {height:g} m above the ground. Footprints are not counted.</source>
      <translation>离地 {height:g} m 处的贡献值，不含建筑物占地。</translation>
    </message>
    <message>
      <source>The contribution, with no background</source>
      <translation>无背景值，取贡献值</translation>
    </message>
    <message>
      <source>The corridor is widened from {narrow:g} m to the radius of calculation, {wide:g} m. In the open, the limit is not met even there. It is needed beside {sections}.</source>
      <translation>评价范围由 {narrow:g} m 扩大至计算半径 {wide:g} m；开阔条件下该处仍未达标。需扩大的路段：{sections}。</translation>
    </message>
    <message>
      <source>The corridor is widened from {narrow:g} to {wide:g} m, where {sections} meet the limit.</source>
      <translation>评价范围由 {narrow:g} m 扩大至 {wide:g} m，即 {sections} 的达标距离。</translation>
    </message>
    <message>
      <source>The curves then turn to their printed sides.</source>
      <translation>这样曲线的转向与表中一致。</translation>
    </message>
    <message>
      <source>The dates then follow each other closely.</source>
      <translation>这样各日期前后相连。</translation>
    </message>
    <message>
      <source>The datum of the buildings</source>
      <translation>建筑物的坐标基准</translation>
    </message>
    <message>
      <source>The day limit is met nearer than the least distance, which is given</source>
      <translation>昼间在最小达标距离以内即达标，表中取最小达标距离</translation>
    </message>
    <message>
      <source>The day or the night was sampled: it exceeds if any separate reading does</source>
      <translation>昼间或夜间为抽样监测：任一次读数超标即为超标</translation>
    </message>
    <message>
      <source>The daytime usually has 70 to 97 % of a day's traffic.</source>
      <translation>昼间交通量通常占全天的 70%～97%。</translation>
    </message>
    <message>
      <source>The daytime's share of the day</source>
      <translation>昼间交通量占全天的比例</translation>
    </message>
    <message>
      <source>The decimal mark</source>
      <translation>小数点</translation>
    </message>
    <message>
      <source>The design altitude jumps at {place}. Check the profile there.</source>
      <translation>设计高程在 {place} 处突变。请核对该处的纵断面。</translation>
    </message>
    <message>
      <source>The directivity of trains, and which form goes with a parapet</source>
      <translation>列车噪声的垂向指向性及有挡板时所用的公式</translation>
    </message>
    <message>
      <source>The distances between its chainage labels fit that unit.</source>
      <translation>桩号注记的间距与该单位相符。</translation>
    </message>
    <message>
      <source>The divergence from vent shafts and cooling towers</source>
      <translation>风亭、冷却塔噪声的几何发散衰减</translation>
    </message>
    <message>
      <source>The emission factors of JTG B03-2006 are far above those of today's vehicles. Give FACTORS or SCALE for a present-day fleet.</source>
      <translation>JTG B03-2006 的排放因子远高于现今车辆的水平。请按现有车型给出 FACTORS 或 SCALE。</translation>
    </message>
    <message>
      <source>The encoding of a drawing's text</source>
      <translation>图纸文字的编码</translation>
    </message>
    <message>
      <source>The encoding of a file</source>
      <translation>文件的编码</translation>
    </message>
    <message>
      <source>The end must follow the start, by 24 hours at most.</source>
      <translation>结束时间须晚于开始时间，且相隔不超过 24 h。</translation>
    </message>
    <message>
      <source>The end of each interval</source>
      <translation>各时段的结束时刻</translation>
    </message>
    <message>
      <source>The energy mean, ground included</source>
      <translation>能量平均值，含地面效应</translation>
    </message>
    <message>
      <source>The energy sum with the background</source>
      <translation>与背景值能量叠加</translation>
    </message>
    <message>
      <source>The exact one takes many times as long. Use it to check the receptors that are near their limit.</source>
      <translation>精确计算耗时为标准计算的数倍，可用于复核接近标准限值的预测点。</translation>
    </message>
    <message>
      <source>The exponent of the traffic's draught in light wind</source>
      <translation>小风时车流曳引风速的指数</translation>
    </message>
    <message>
      <source>The fainter ones are summed in one more row.</source>
      <translation>其余较弱的声源合计为一行。</translation>
    </message>
    <message>
      <source>The fainter sources are worked out in the same way; the terms table has their terms.</source>
      <translation>其余声源的计算方法相同，各修正项见分项表。</translation>
    </message>
    <message>
      <source>The feature has no usable geometry: no level</source>
      <translation>要素没有可用的几何图形，无预测值</translation>
    </message>
    <message>
      <source>The field that a column is</source>
      <translation>某列对应的字段</translation>
    </message>
    <message>
      <source>The fields of Rail vibration hold the levels after treatment.</source>
      <translation>与“轨道交通振动”同名的字段为措施后的值。</translation>
    </message>
    <message>
      <source>The fields of {pollutant} begin with {key}.</source>
      <translation>{pollutant} 的各字段以 {key} 开头。</translation>
    </message>
    <message>
      <source>The first</source>
      <translation>取前一个数</translation>
    </message>
    <message>
      <source>The first row has the time at which the measurement began.</source>
      <translation>首行的时间就是开始测量的时刻。</translation>
    </message>
    <message>
      <source>The floor of the reading</source>
      <translation>测点所在楼层</translation>
    </message>
    <message>
      <source>The form of a track that has none, where it lies deep or high</source>
      <translation>未给出敷设方式的线路在深埋或高出地面处的形式</translation>
    </message>
    <message>
      <source>The grade is the highest that applies by HJ 2.4-2021: 1 for class 0 or a rise of over 5 dB(A), 2 for classes 1 and 2 or a rise of 3 to 5 dB(A). Raise it if many more people come to be affected.</source>
      <translation>按 HJ 2.4-2021 取各条件中的较高等级：0 类区或增量大于 5 dB(A) 为一级；1、2 类区或增量 3～5 dB(A) 为二级。受影响人口显著增加时应提高等级。</translation>
    </message>
    <message>
      <source>The grade's lower figure, if not given</source>
      <translation>未给出时取该等级的下限值</translation>
    </message>
    <message>
      <source>The guesses of an earlier run, with the answers filled in. Only key and answer are read.</source>
      <translation>此前运行输出的推断表，已填好答复。只读取 key 和 answer 两列。</translation>
    </message>
    <message>
      <source>The height over 3 m, rounded, if not given; else one</source>
      <translation>未给出时取高度除以 3 m 后的整数；高度也未给出时取 1</translation>
    </message>
    <message>
      <source>The heritage buildings that were assessed meet their limits of velocity.</source>
      <translation>已评价的文物建筑均满足容许振动速度要求。</translation>
    </message>
    <message>
      <source>The higher</source>
      <translation>取较大的数</translation>
    </message>
    <message>
      <source>The highest level and the greatest excess are before the measures, and may be at different points.</source>
      <translation>最大预测值和最大超标量均为采取措施前的值，二者可能不在同一预测点。</translation>
    </message>
    <message>
      <source>The highest, of several winds</source>
      <translation>有多种风况时取最大值</translation>
    </message>
    <message>
      <source>The id of the drawn line, or of the source of a typical section</source>
      <translation>所绘断面线的 id，或典型断面所属声源的 id</translation>
    </message>
    <message>
      <source>The kinds beside it are in order of size.</source>
      <translation>相邻车种按大小顺序排列。</translation>
    </message>
    <message>
      <source>The label {label} gives it.</source>
      <translation>由注记 {label} 推得。</translation>
    </message>
    <message>
      <source>The labels beside it fit another line better.</source>
      <translation>线旁的桩号注记更符合另一条线。</translation>
    </message>
    <message>
      <source>The layer names no web map's datum.</source>
      <translation>图层未注明网络地图的坐标基准。</translation>
    </message>
    <message>
      <source>The layer's name says numbers.</source>
      <translation>图层名表明是编号。</translation>
    </message>
    <message>
      <source>The layer's name says storeys.</source>
      <translation>图层名表明是层数。</translation>
    </message>
    <message>
      <source>The layers differ in CALIBRATE. The sum has {word}.</source>
      <translation>各图层的 CALIBRATE 不同。叠加结果取 {word}。</translation>
    </message>
    <message>
      <source>The layers differ in the background of some receptors. The higher holds.</source>
      <translation>部分预测点在各图层中的背景值不同，取较高者。</translation>
    </message>
    <message>
      <source>The layers differ in the existing level of some receptors. The higher holds.</source>
      <translation>部分预测点在各图层中的现状值不同，取较高者。</translation>
    </message>
    <message>
      <source>The layers differ in the given {field} of some receptors. The higher holds.</source>
      <translation>部分预测点在各图层中给定的 {field} 不同，取较高者。</translation>
    </message>
    <message>
      <source>The layers differ in the limits of class {zone}. The sum has {day:g}/{night:g}.</source>
      <translation>各图层的 {zone} 类区标准限值不一致，叠加结果按 {day:g}/{night:g} 评价。</translation>
    </message>
    <message>
      <source>The layers differ in the zone class of some receptors. The stricter holds.</source>
      <translation>部分预测点在各图层中的功能区类别不一致，已从严执行。</translation>
    </message>
    <message>
      <source>The layers give other levels for the same lines. The louder holds.</source>
      <translation>同一线路在各图层中的声级不同，取较高者。</translation>
    </message>
    <message>
      <source>The layers have no year in common ({lists}), so each year of one is heard with every year of another. Give the years that go together the same name.</source>
      <translation>各图层没有相同的预测年（{lists}），因此各图层的年份两两组合叠加。请将相互对应的年份改为同一名称。</translation>
    </message>
    <message>
      <source>The layers were corrected by different measurements, or their records are lost. The existing level is the highest of theirs, so the increments are uncertain. Run them again with the same MEASURED.</source>
      <translation>各图层修正所用的监测数据不同，或其运行记录已丢失。现状值取各图层中的最高值，增量因此不可靠。请用同一 MEASURED 重新计算。</translation>
    </message>
    <message>
      <source>The least size of a reflector in each band</source>
      <translation>各倍频带反射体的最小尺寸</translation>
    </message>
    <message>
      <source>The left line</source>
      <translation>左线</translation>
    </message>
    <message>
      <source>The length of one train.</source>
      <translation>单列列车的长度。</translation>
    </message>
    <message>
      <source>The level at ref_dist</source>
      <translation>ref_dist 处的声级</translation>
    </message>
    <message>
      <source>The levels are then those before the measures.</source>
      <translation>所得即为措施前的声级。</translation>
    </message>
    <message>
      <source>The levels before and after include other sources, such as plant, as they were predicted: with no added silencer, and lowered by no new barrier. This errs on the safe side.</source>
      <translation>措施前后的声级均含风亭、冷却塔等其他声源，按其预测值计入，未计新增消声量及新建声屏障对其的遮挡，结果偏保守。</translation>
    </message>
    <message>
      <source>The limit is not met even at the radius of the calculation, so targets beyond {width:g} m may exceed it too, and are not assessed.</source>
      <translation>至计算半径处仍不能满足标准值，{width:g} m 以外的保护目标也可能超标，本次未予评价。</translation>
    </message>
    <message>
      <source>The limit is still exceeded at the section's far end, so there is no distance</source>
      <translation>断面远端仍超标，无达标距离</translation>
    </message>
    <message>
      <source>The limit is then 70/55, with no train passing. A site's field old_rail holds over this.</source>
      <translation>此时按不通过列车时的 70/55 执行。测点的 old_rail 字段优先。</translation>
    </message>
    <message>
      <source>The limit of vibration velocity is exceeded at {names}.</source>
      <translation>{names}的振动速度超过容许值。</translation>
    </message>
    <message>
      <source>The line curves between them</source>
      <translation>两桩之间为曲线</translation>
    </message>
    <message>
      <source>The line is {length:.0f} m long.</source>
      <translation>线路长 {length:.0f} m。</translation>
    </message>
    <message>
      <source>The line lies {height:+.0f} m from the ground there.</source>
      <translation>该处线路与地面的高差为 {height:+.0f} m。</translation>
    </message>
    <message>
      <source>The line that rows by chainage are for</source>
      <translation>按桩号给出的行所属的线路</translation>
    </message>
    <message>
      <source>The line that the rows of this name are for</source>
      <translation>此名称的各行所对应的线</translation>
    </message>
    <message>
      <source>The line's chainage has the prefix {prefix}.</source>
      <translation>该线桩号的冠号为 {prefix}。</translation>
    </message>
    <message>
      <source>The lines are the level of the existing roads and tracks {height:g} m above the ground, in steps of 5 dB(A).</source>
      <translation>等声级线为既有道路和线路在离地 {height:g} m 处的声级，间隔 5 dB(A)。</translation>
    </message>
    <message>
      <source>The lines are the project's contribution {height:g} m above the ground, in steps of 5 dB(A). The edge of class 4a is drawn at its full width; behind a frontage of three storeys or more, the zone ends at that frontage.</source>
      <translation>等声级线为本项目在距地面 {height:g} m 高处的贡献值，间隔 5 dB(A)。4a 类区边界按规定宽度绘制；临街建筑以三层及以上为主时，4a 类区止于该排建筑临路一侧。</translation>
    </message>
    <message>
      <source>The lines that this table's rows are for, where they name none</source>
      <translation>表中未注明道路的行所对应的线</translation>
    </message>
    <message>
      <source>The log has no such site. Its sites begin: {ids}.</source>
      <translation>监测记录中没有此点位。记录中的前几个点位为：{ids}。</translation>
    </message>
    <message>
      <source>The longest is {length:g}.</source>
      <translation>最大值为 {length:g}。</translation>
    </message>
    <message>
      <source>The loudest road spreads by 15 lg, by day or by night</source>
      <translation>最主要的道路在昼间或夜间按 15 lg 衰减</translation>
    </message>
    <message>
      <source>The main line, without side roads, ramps and link roads</source>
      <translation>主线（不含辅路、匝道和连接线）</translation>
    </message>
    <message>
      <source>The main output of Noise monitoring. It gives the background, and today's level.</source>
      <translation>“噪声监测”的主输出，用于确定背景值和现状值。</translation>
    </message>
    <message>
      <source>The map takes its CRS and corner. Without it, the map is of the corridor.</source>
      <translation>分布图采用其坐标系和角点。未给出时按评价范围绘图。</translation>
    </message>
    <message>
      <source>The map would have {count:.3g} cells; the limit is {limit:.3g}. Raise CELL, or narrow EXTENT or CORRIDOR.</source>
      <translation>分布图将有 {count:.3g} 个像元，上限为 {limit:.3g} 个。请加大 CELL，或缩小 EXTENT 或 CORRIDOR。</translation>
    </message>
    <message>
      <source>The mean of measured less modelled today</source>
      <translation>现状实测值与计算值之差的平均值</translation>
    </message>
    <message>
      <source>The measured levels are</source>
      <translation>实测值的用途</translation>
    </message>
    <message>
      <source>The measurements correct</source>
      <translation>用实测值修正</translation>
    </message>
    <message>
      <source>The measures cost {cost} × 10⁴ yuan in all.</source>
      <translation>各项措施投资合计 {cost} 万元。</translation>
    </message>
    <message>
      <source>The method needs it, above 0, to work out {speed}. Give one of the two.</source>
      <translation>该模式推算 {speed} 时需要此值，且须大于 0。请给出两者之一。</translation>
    </message>
    <message>
      <source>The metro, its depot and its construction site</source>
      <translation>地铁及其车辆段和施工场地</translation>
    </message>
    <message>
      <source>The monitoring site of each sensitive receptor</source>
      <translation>各保护目标对应的监测点位</translation>
    </message>
    <message>
      <source>The name of its CAD layer fits their prefix.</source>
      <translation>CAD 图层名与桩号的冠号相符。</translation>
    </message>
    <message>
      <source>The names of the machines in the vibration table</source>
      <translation>振动源强表中的机械名称</translation>
    </message>
    <message>
      <source>The negative ones</source>
      <translation>负值</translation>
    </message>
    <message>
      <source>The new barrier {wall} is counted for {target}, which is nearest to it.</source>
      <translation>新建声屏障 {wall} 计入距其最近的保护目标“{target}”。</translation>
    </message>
    <message>
      <source>The night limit is met nearer than the least distance, which is given</source>
      <translation>夜间在最小达标距离以内即达标，表中取最小达标距离</translation>
    </message>
    <message>
      <source>The night's Lmax is more than 15 dB over the limit</source>
      <translation>夜间 Lmax 超过限值 15 dB 以上</translation>
    </message>
    <message>
      <source>The night's limit plus 15 dB</source>
      <translation>夜间限值加 15 dB</translation>
    </message>
    <message>
      <source>The noise assessment is of {grade}.</source>
      <translation>声环境影响评价等级为{grade}。</translation>
    </message>
    <message>
      <source>The one after it</source>
      <translation>断链之后的位置</translation>
    </message>
    <message>
      <source>The one before the equation</source>
      <translation>断链之前的位置</translation>
    </message>
    <message>
      <source>The one with the greatest exceedance</source>
      <translation>取超标量最大者</translation>
    </message>
    <message>
      <source>The option “{option}” gives {key}, for which the parts {parts} each have their own. Say which is meant: "parts": [{{"name": …, "values": …}}].</source>
      <translation>方案“{option}”给出了 {key}，但 {parts} 各有不同取值。请指明用于哪一部分："parts": [{{"name": …, "values": …}}]。</translation>
    </message>
    <message>
      <source>The order of day and month</source>
      <translation>日和月的顺序</translation>
    </message>
    <message>
      <source>The order of the classes in this ratio</source>
      <translation>该比值中各车型的顺序</translation>
    </message>
    <message>
      <source>The other direction has another. Draw a line for each, or give them one.</source>
      <translation>另一方向的取值不同。请分幅绘制线位，或统一取值。</translation>
    </message>
    <message>
      <source>The other direction has it.</source>
      <translation>另一方向给出了该值。</translation>
    </message>
    <message>
      <source>The other layers are in {crs}.</source>
      <translation>其他图层的坐标系为 {crs}。</translation>
    </message>
    <message>
      <source>The other roads and tracks count in the existing level as in their quietest scenario. Give today's traffic as a scenario named existing.</source>
      <translation>其他道路和线路按其声级最低的年份计入现状值。请给出现状交通量，年份写作“现状”。</translation>
    </message>
    <message>
      <source>The other says more.</source>
      <translation>另一个文件的内容更全。</translation>
    </message>
    <message>
      <source>The other sources, such as plant, reach the limit with the background</source>
      <translation>风亭、冷却塔等其他声源叠加背景值后已达到或超过限值</translation>
    </message>
    <message>
      <source>The others are empty.</source>
      <translation>其他列为空。</translation>
    </message>
    <message>
      <source>The outline of the road noise equation</source>
      <translation>道路交通噪声预测基本公式的形式</translation>
    </message>
    <message>
      <source>The part “{part}” has no source. Give it {keys}.</source>
      <translation>“{part}”没有源，请给出 {keys}。</translation>
    </message>
    <message>
      <source>The part “{part}” has nowhere to predict. Give {keys}.</source>
      <translation>“{part}”没有预测位置，请给出 {keys}。</translation>
    </message>
    <message>
      <source>The part “{part}” needs {name}: {why}.</source>
      <translation>“{part}”缺少 {name}：{why}。</translation>
    </message>
    <message>
      <source>The parts of {ratio} make a whole.</source>
      <translation>{ratio} 各项之和为整体。</translation>
    </message>
    <message>
      <source>The parts {parts} differ in {name}. What they share, such as the design of barriers, takes the first part's.</source>
      <translation>{parts} 的 {name} 取值不同；声屏障设计等共用步骤采用第一个部分的取值。</translation>
    </message>
    <message>
      <source>The parts {parts} have different {key}, but their noise is summed at the same places. Give all of them one layer of buildings, one of targets and one of receptors.</source>
      <translation>{parts} 的 {key} 不同，但其噪声须在相同位置叠加。请为各部分给出同一个建筑物图层、保护目标图层和预测点图层。</translation>
    </message>
    <message>
      <source>The peak hour's share of the day</source>
      <translation>高峰小时交通量占全天的比例</translation>
    </message>
    <message>
      <source>The plan counts pairs, but only one track is drawn.</source>
      <translation>行车计划按对数计，但只画了一条线路。</translation>
    </message>
    <message>
      <source>The plume integral for curves and oblique winds</source>
      <translation>曲线路段及斜交风向的烟羽积分</translation>
    </message>
    <message>
      <source>The plume model does not hold in a calm, under 0.5 m/s.</source>
      <translation>烟羽模式不适用于风速低于 0.5 m/s 的静风条件。</translation>
    </message>
    <message>
      <source>The point is on a site's boundary, whose limit holds for every source</source>
      <translation>该点位于厂（场）界，各类声源均按厂（场）界限值评价</translation>
    </message>
    <message>
      <source>The points then lie {near:.0f} m from the other layers, and otherwise {far:.0f} m.</source>
      <translation>这样各点距其他图层 {near:.0f} m，否则为 {far:.0f} m。</translation>
    </message>
    <message>
      <source>The positive ones</source>
      <translation>正值</translation>
    </message>
    <message>
      <source>The predicted level there is then held to 70/55, unless LIMITS gives other figures.</source>
      <translation>此时该区的预测值按 70/55 评价；LIMITS 另有规定的除外。</translation>
    </message>
    <message>
      <source>The prefix is added or taken off</source>
      <translation>加上或去掉带号</translation>
    </message>
    <message>
      <source>The prefix {prefix} is a main line's.</source>
      <translation>冠号 {prefix} 是主线的冠号。</translation>
    </message>
    <message>
      <source>The prefix {prefix} is its letter.</source>
      <translation>冠号 {prefix} 与其编号一致。</translation>
    </message>
    <message>
      <source>The printed lengths fit curves at these points.</source>
      <translation>表中的曲线要素与在这些点设置的曲线相符。</translation>
    </message>
    <message>
      <source>The printed lengths fit no curves at these points.</source>
      <translation>表中的曲线要素与在这些点设置的曲线不符。</translation>
    </message>
    <message>
      <source>The printed lengths fit that radius.</source>
      <translation>表中的曲线要素与该半径相符。</translation>
    </message>
    <message>
      <source>The profile covers {first} to {last}, but not {start} to {end}. Extend it, check chain0, or give a value for the rest.</source>
      <translation>纵断面表的范围为 {first}～{last}，未覆盖 {start}～{end}。请补充表格、检查 chain0，或为其余区段给出取值。</translation>
    </message>
    <message>
      <source>The profile has design altitudes. Give it the ground's too, or give DEM.</source>
      <translation>纵断面只有设计高程。请补充地面高程，或给出 DEM。</translation>
    </message>
    <message>
      <source>The profile then ends with its line.</source>
      <translation>这样纵断面与平面线形的终点一致。</translation>
    </message>
    <message>
      <source>The project</source>
      <translation>本项目</translation>
    </message>
    <message>
      <source>The project's greatest flow is {high:.0f} vehicles an hour: it spreads by {law}.</source>
      <translation>本项目最大车流量为 {high:.0f} 辆/h，按 {law} 衰减。</translation>
    </message>
    <message>
      <source>The project's lines</source>
      <translation>本工程线路</translation>
    </message>
    <message>
      <source>The project's road already has a low-noise surface here, or is in a tunnel or far away</source>
      <translation>本项目道路在此处已是低噪声路面，或位于隧道内，或距离较远</translation>
    </message>
    <message>
      <source>The project's roads are forecast to carry {day} vehicles an hour by day, and {night} by night.</source>
      <translation>本项目各路段各预测年的车流量为昼间 {day} 辆/h、夜间 {night} 辆/h。</translation>
    </message>
    <message>
      <source>The radius of a curve whose printed values disagree</source>
      <translation>曲线要素互相矛盾的曲线的半径</translation>
    </message>
    <message>
      <source>The range ends within a feature. Give this table to Prepare roads or tracks.</source>
      <translation>该桩号范围止于要素内部。请把此表交给“准备道路”或“准备轨道”工具。</translation>
    </message>
    <message>
      <source>The range is that of all the points that exceed. A building's households are shared evenly among its storeys; those on storeys that exceed are counted, and rounded up for each building. A building is in the class of its façade nearest the project; each point is judged by its own class.</source>
      <translation>超标量为全部超标预测点的范围。每栋建筑的户数按楼层均分，统计超标楼层的户数并逐栋向上取整。每栋建筑按其距本项目最近一侧立面所在的功能区统计，各预测点仍按自身所在功能区评价。</translation>
    </message>
    <message>
      <source>The ratio of NO₂ to NOx</source>
      <translation>NO₂ 与 NOx 的比值</translation>
    </message>
    <message>
      <source>The reading that was taken, to confirm it, or one of the others</source>
      <translation>填写所采用的判断以示确认，或填写其他可能之一</translation>
    </message>
    <message>
      <source>The readings have no times, so there is no chart. Leave OUTPUT_CHART out.</source>
      <translation>监测读数没有时间，无法绘图。请不要指定 OUTPUT_CHART。</translation>
    </message>
    <message>
      <source>The receptor is inside a building, below its roof: no level</source>
      <translation>预测点位于建筑物内部，无预测值</translation>
    </message>
    <message>
      <source>The receptor is on the carriageway</source>
      <translation>预测点位于行车道上</translation>
    </message>
    <message>
      <source>The receptor's background is this measurement, so its contribution alone is compared</source>
      <translation>预测点的背景值即该实测值，仅以贡献值进行比较</translation>
    </message>
    <message>
      <source>The receptor's elevation is outside −10° to 50°, and the directivity was held at its end</source>
      <translation>预测点仰角超出 −10°～50°，指向性修正取端点值</translation>
    </message>
    <message>
      <source>The residuals are {span} dB(A).</source>
      <translation>残差为 {span} dB(A)。</translation>
    </message>
    <message>
      <source>The rest of the reading</source>
      <translation>其余读取情况</translation>
    </message>
    <message>
      <source>The results rest on {count} open guess(es), which nobody has confirmed.</source>
      <translation>计算结果依据 {count} 项尚未确认的推断。</translation>
    </message>
    <message>
      <source>The right line</source>
      <translation>右线</translation>
    </message>
    <message>
      <source>The road's mean</source>
      <translation>取该道路的平均值</translation>
    </message>
    <message>
      <source>The role of a monitoring site</source>
      <translation>监测点的类型</translation>
    </message>
    <message>
      <source>The row at which the headings begin</source>
      <translation>表头开始的行</translation>
    </message>
    <message>
      <source>The rows are {minutes:g} minutes apart.</source>
      <translation>各行相隔 {minutes:g} 分钟。</translation>
    </message>
    <message>
      <source>The run gave no warning.</source>
      <translation>本次计算没有警告。</translation>
    </message>
    <message>
      <source>The run was cancelled, and no output is changed.</source>
      <translation>运行已取消，所有输出文件均未改动。</translation>
    </message>
    <message>
      <source>The run's, if not given</source>
      <translation>未给出时取本次计算的参数值</translation>
    </message>
    <message>
      <source>The same for every class</source>
      <translation>各车型相同</translation>
    </message>
    <message>
      <source>The same site has another zone in {place}.</source>
      <translation>同一点位在 {place} 中的功能区类别不同。</translation>
    </message>
    <message>
      <source>The same with A as the mean over all the screened rays, less Agr</source>
      <translation>同上式，A 取全部被遮挡声线的平均衰减量减 Agr</translation>
    </message>
    <message>
      <source>The same, with all running (m)</source>
      <translation>同时运行时的达标距离 (m)</translation>
    </message>
    <message>
      <source>The section has too many points. Give fewer DISTANCES or HEIGHTS.</source>
      <translation>断面上的计算点过多。请减少 DISTANCES 或 HEIGHTS。</translation>
    </message>
    <message>
      <source>The settings, version and warnings of {layers} are unknown: the record of the run is kept with a layer's style, which is lost.</source>
      <translation>{layers} 的计算参数、软件版本和警告未知：运行记录随图层样式保存，而样式已丢失。</translation>
    </message>
    <message>
      <source>The sewage quota of toll-station staff in region 4</source>
      <translation>第 4 分区收费站职工的污水定额</translation>
    </message>
    <message>
      <source>The share of a source that a finite barrier hides</source>
      <translation>有限长声屏障的遮蔽角修正</translation>
    </message>
    <message>
      <source>The share of water_use that becomes sewage</source>
      <translation>water_use 中成为污水的比例</translation>
    </message>
    <message>
      <source>The side of the line on which this direction runs</source>
      <translation>该方向的车流位于线的哪一侧</translation>
    </message>
    <message>
      <source>The site at which a file was measured</source>
      <translation>文件所属的测点</translation>
    </message>
    <message>
      <source>The site has no day, or no night, with 10 minutes measured</source>
      <translation>该测点昼间或夜间的测量不足 10 分钟</translation>
    </message>
    <message>
      <source>The site is on several floors, but the log does not say which. Give it floor.</source>
      <translation>该测点有多个楼层，但监测记录未注明楼层。请在监测记录中给出楼层。</translation>
    </message>
    <message>
      <source>The site's other file has dates, or this one has. Give them in both.</source>
      <translation>该测点的几个文件有的有日期，有的没有。请都给出日期。</translation>
    </message>
    <message>
      <source>The sites' heights agree.</source>
      <translation>测点高度与之相符。</translation>
    </message>
    <message>
      <source>The source layer</source>
      <translation>声源图层</translation>
    </message>
    <message>
      <source>The source {name} is indoors here.</source>
      <translation>声源 {name} 位于该建筑内。</translation>
    </message>
    <message>
      <source>The spectrum gives {level:.1f} dB(A): secondary noise is VLzmax {offset:+.1f} dB.</source>
      <translation>由频谱得 {level:.1f} dB(A)：二次结构噪声取 VLzmax {offset:+.1f} dB。</translation>
    </message>
    <message>
      <source>The speed correction 30 lg(v/v0) of trains on the ground</source>
      <translation>地面线列车速度修正 30 lg(v/v0)</translation>
    </message>
    <message>
      <source>The stages in which a source runs</source>
      <translation>声源所在的施工阶段</translation>
    </message>
    <message>
      <source>The standard index against a lower limit</source>
      <translation>标准值为下限时的标准指数</translation>
    </message>
    <message>
      <source>The standards give -1 to -3.</source>
      <translation>标准给出的取值为 -1～-3。</translation>
    </message>
    <message>
      <source>The start of each interval</source>
      <translation>各时段的开始时刻</translation>
    </message>
    <message>
      <source>The step between the rows, up to an hour</source>
      <translation>相邻两行的时间间隔，最长 1 小时</translation>
    </message>
    <message>
      <source>The storeys that two numbers stand for</source>
      <translation>两个数字表示的层数</translation>
    </message>
    <message>
      <source>The sum of its spans</source>
      <translation>孔跨之和</translation>
    </message>
    <message>
      <source>The sum of the terms</source>
      <translation>各项之和</translation>
    </message>
    <message>
      <source>The surface of the viaduct or embankment that it stands on, if not given; else 0</source>
      <translation>未给出时取其所在桥梁或路堤的路面或轨面高度，其他情况取 0</translation>
    </message>
    <message>
      <source>The table has no column for {field}.</source>
      <translation>表中没有 {field} 列。</translation>
    </message>
    <message>
      <source>The table has one value for that item.</source>
      <translation>表中该项只有一个取值。</translation>
    </message>
    <message>
      <source>The table says “{word}”.</source>
      <translation>表中写有“{word}”。</translation>
    </message>
    <message>
      <source>The tallest: {size}</source>
      <translation>最高：{size}</translation>
    </message>
    <message>
      <source>The target has no households: its floor area is counted as so many</source>
      <translation>该目标没有住户，按建筑面积折合户数</translation>
    </message>
    <message>
      <source>The target is not used by night: the night is not judged</source>
      <translation>该目标夜间不使用，夜间不作评价</translation>
    </message>
    <message>
      <source>The targets lie in {zones}.</source>
      <translation>保护目标位于 {zones}区。</translation>
    </message>
    <message>
      <source>The terms table could have {count} rows; the limit is {limit}. Lower TERMS_SOURCES, or ask for it on fewer receptors.</source>
      <translation>分项表可能达到 {count} 行，上限为 {limit} 行。请减小 TERMS_SOURCES，或减少预测点。</translation>
    </message>
    <message>
      <source>The text is on its CAD layer, or in that layer's name.</source>
      <translation>该文字位于线路所在的 CAD 图层，或见于该图层名。</translation>
    </message>
    <message>
      <source>The three ways of a point source round a barrier</source>
      <translation>点声源绕过屏障的三条传播途径</translation>
    </message>
    <message>
      <source>The time in which this traffic passes</source>
      <translation>该交通量对应的时段</translation>
    </message>
    <message>
      <source>The tool Prepare roads makes it from other fields.</source>
      <translation>可用“道路数据准备”工具由其他字段生成。</translation>
    </message>
    <message>
      <source>The tool Prepare tracks makes it from other fields.</source>
      <translation>可用“轨道数据准备”工具由其他字段生成。</translation>
    </message>
    <message>
      <source>The total leaves out the measures that have no price.</source>
      <translation>合计不含未计价的措施。</translation>
    </message>
    <message>
      <source>The track is in an open cutting, and is computed as one at grade</source>
      <translation>线路位于敞开段，按地面线计算</translation>
    </message>
    <message>
      <source>The track is not the project's, and gets no measure</source>
      <translation>该线路不属于本项目，不设措施</translation>
    </message>
    <message>
      <source>The traffic of this line, which no row is for</source>
      <translation>没有对应行的线的交通量</translation>
    </message>
    <message>
      <source>The treatment costs {cost:.1f} × 10⁴ yuan.</source>
      <translation>减振措施投资为 {cost:.1f} 万元。</translation>
    </message>
    <message>
      <source>The tunnel is too shallow for the depth term, which is held at 0</source>
      <translation>隧道埋深过浅，埋深项取 0</translation>
    </message>
    <message>
      <source>The unit of a drawing</source>
      <translation>图纸的单位</translation>
    </message>
    <message>
      <source>The unit of chainages that are plain numbers</source>
      <translation>纯数字桩号的单位</translation>
    </message>
    <message>
      <source>The unit of lengths</source>
      <translation>长度的单位</translation>
    </message>
    <message>
      <source>The unit of removal rates of 1 or less</source>
      <translation>不大于 1 的去除率的单位</translation>
    </message>
    <message>
      <source>The unit of the gradients</source>
      <translation>坡度的单位</translation>
    </message>
    <message>
      <source>The unit of the wind's direction</source>
      <translation>风向的单位</translation>
    </message>
    <message>
      <source>The urban set of emission curves</source>
      <translation>城市道路源强公式</translation>
    </message>
    <message>
      <source>The use of a protected target</source>
      <translation>保护目标的使用功能</translation>
    </message>
    <message>
      <source>The values that a tool worked out, so that a later run does not take them as given</source>
      <translation>由工具推算的值，以免后续计算将其视为给定值</translation>
    </message>
    <message>
      <source>The velocity is the similar building's × 10^(the difference in VLzmax / 20), with the higher VLzmax of day and night. Its limit is the analyst's, by GB/T 50452.</source>
      <translation>振动速度 = 类比振动速度 × 10^(VLzmax 差值 / 20)，VLzmax 取昼、夜较大值。容许振动速度由评价人员按 GB/T 50452 确定。</translation>
    </message>
    <message>
      <source>The walls work together. A protected household is counted at the nearest of them.</source>
      <translation>各段声屏障共同发挥作用，受益户计入距其最近的一段。</translation>
    </message>
    <message>
      <source>The walls' sound power, less the source's</source>
      <translation>墙体等效声功率级与声源声功率级之差</translation>
    </message>
    <message>
      <source>The whole track is shorter than the shortest stretch</source>
      <translation>线路全长小于最短区段长度</translation>
    </message>
    <message>
      <source>The wind speed is {speed:g} m/s, and the stability class is {stability}.</source>
      <translation>风速 {speed:g} m/s，大气稳定度为 {stability}。</translation>
    </message>
    <message>
      <source>The window must give over 45 dB, which even grade 6 is not sure to</source>
      <translation>所需隔声量超过 45 dB，6 级隔声窗也不一定满足</translation>
    </message>
    <message>
      <source>The worst of all, if not given.</source>
      <translation>未给出时取全部预测年中的最不利值。</translation>
    </message>
    <message>
      <source>The zone class's, if not given.</source>
      <translation>未给出时取该功能区类别的限值。</translation>
    </message>
    <message>
      <source>The zone classes of the secondary noise limits</source>
      <translation>二次结构噪声限值对应的功能区类别</translation>
    </message>
    <message>
      <source>The {count} new barriers that were given are priced among the measures, and the levels before are without them. No other wall is designed along them.</source>
      <translation>输入的 {count} 段新建声屏障计入本项目措施及投资，措施前声级不含其降噪作用；其所在区段不再另行设计声屏障。</translation>
    </message>
    <message>
      <source>Their buildings' labels give the storeys already.</source>
      <translation>这些建筑物的注记已给出层数。</translation>
    </message>
    <message>
      <source>Their chainages are that far apart.</source>
      <translation>与起讫桩号之差相符。</translation>
    </message>
    <message>
      <source>Their chainages are {range}.</source>
      <translation>其桩号为 {range}。</translation>
    </message>
    <message>
      <source>Their ends are {apart:.0f} m apart.</source>
      <translation>两者端点相差 {apart:.0f} m。</translation>
    </message>
    <message>
      <source>Their heights agree.</source>
      <translation>建筑高度与之相符。</translation>
    </message>
    <message>
      <source>Their names are alike.</source>
      <translation>二者名称相近。</translation>
    </message>
    <message>
      <source>Their stakes lie on it.</source>
      <translation>各桩位于该线路上。</translation>
    </message>
    <message>
      <source>Their sum</source>
      <translation>两数之和</translation>
    </message>
    <message>
      <source>Their ticks stand on it.</source>
      <translation>桩号的短线落在该线上。</translation>
    </message>
    <message>
      <source>There are {count} targets for noise in the scope ({uses}), with {households} households.</source>
      <translation>评价范围内共有声环境保护目标 {count} 处（{uses}），共 {households} 户。</translation>
    </message>
    <message>
      <source>There are {count} targets for vibration in the scope.</source>
      <translation>评价范围内共有振动环境保护目标 {count} 处。</translation>
    </message>
    <message>
      <source>There is no road or track in the open air. For other sources, draw a LINE.</source>
      <translation>没有露天的道路或线路。对其他声源，请绘制 LINE。</translation>
    </message>
    <message>
      <source>There is no such date.</source>
      <translation>该日期不存在。</translation>
    </message>
    <message>
      <source>There is no such time of day.</source>
      <translation>该时刻不存在。</translation>
    </message>
    <message>
      <source>There is nowhere to predict. Give BUILDINGS or RECEPTORS.</source>
      <translation>没有可预测的位置。请给出 BUILDINGS 或 RECEPTORS。</translation>
    </message>
    <message>
      <source>These comply with class 4b by night only if the railway was approved from 2011. Beside an older one the limit is 55 dB with no main-line train passing: set OLD_RAILWAY.</source>
      <translation>仅当铁路为 2011 年起批复时，下列各处夜间才满足 4b 类标准。既有铁路两侧不通过列车时的夜间限值为 55 dB：请设置 OLD_RAILWAY。</translation>
    </message>
    <message>
      <source>These have features of the kind that is needed: {names}.</source>
      <translation>含有所需类型要素的图层：{names}。</translation>
    </message>
    <message>
      <source>These have no one clear value, and are not taken: {items}.</source>
      <translation>以下各项没有唯一明确的取值，未予采用：{items}。</translation>
    </message>
    <message>
      <source>These levels are before the measures: the barriers whose status is new are left out.</source>
      <translation>本结果为措施前的声级，未计状态为“新建”的声屏障。</translation>
    </message>
    <message>
      <source>These levels are those of {part} alone, so meeting a limit here is no verdict. With no new measures, the sum of all the sources exceeds a limit at {names}: see “{subject}”.</source>
      <translation>此处仅为{part}单独作用的声级，不作为达标结论。未采取新增措施时，各声源叠加后{names}超标，见“{subject}”。</translation>
    </message>
    <message>
      <source>These levels include the barriers that are yet to be built, and so are not those before the measures.</source>
      <translation>以下预测值已计入输入的新建（拟建）声屏障，并非措施前的声级。</translation>
    </message>
    <message>
      <source>These need a further measure.</source>
      <translation>以上各处需采取进一步措施。</translation>
    </message>
    <message>
      <source>These targets are not assessed, since they have no sensitive building or receptor in the corridor: {names}.</source>
      <translation>以下保护目标在评价范围内没有敏感建筑或预测点，未作评价：{names}。</translation>
    </message>
    <message>
      <source>These were out of date, and are removed until a run makes them again: {files}.</source>
      <translation>以下文件已过时，已删除，再次计算时会重新生成：{files}。</translation>
    </message>
    <message>
      <source>They are called “{word}”.</source>
      <translation>它们标为“{word}”。</translation>
    </message>
    <message>
      <source>They are far more than the storeys explain.</source>
      <translation>远大于按层数应有的高度。</translation>
    </message>
    <message>
      <source>They are in paper space.</source>
      <translation>它们位于图纸空间。</translation>
    </message>
    <message>
      <source>They are labels such as 砖2, within 2 m of it.</source>
      <translation>它们是“砖2”一类的注记，距轮廓不足 2 m。</translation>
    </message>
    <message>
      <source>They are larger than any house.</source>
      <translation>其面积大于一般住宅。</translation>
    </message>
    <message>
      <source>They are left out</source>
      <translation>不予计入</translation>
    </message>
    <message>
      <source>They are marked as invisible.</source>
      <translation>它们被标记为不可见。</translation>
    </message>
    <message>
      <source>They are named as the two sides of one road.</source>
      <translation>从名称看，二者是同一道路的两幅。</translation>
    </message>
    <message>
      <source>They are smaller than any house.</source>
      <translation>面积小于任何住宅。</translation>
    </message>
    <message>
      <source>They are their buildings' only labels.</source>
      <translation>它们是所在建筑物唯一的注记。</translation>
    </message>
    <message>
      <source>They are then of a usual size.</source>
      <translation>这样数值大小属常见范围。</translation>
    </message>
    <message>
      <source>They are then of the size of the column's other numbers.</source>
      <translation>这样与该列其他数值的量级相当。</translation>
    </message>
    <message>
      <source>They are used</source>
      <translation>采用</translation>
    </message>
    <message>
      <source>They are whole numbers.</source>
      <translation>数值为整数。</translation>
    </message>
    <message>
      <source>They come in pairs, as “{first}” and “{second}”.</source>
      <translation>它们成对出现，如“{first}”和“{second}”。</translation>
    </message>
    <message>
      <source>They count up by ones, as the numbers of points do.</source>
      <translation>它们逐一递增，像是点号。</translation>
    </message>
    <message>
      <source>They do</source>
      <translation>有车辆通行</translation>
    </message>
    <message>
      <source>They equal the storeys.</source>
      <translation>与层数相等。</translation>
    </message>
    <message>
      <source>They follow each other evenly, as a meter's log does.</source>
      <translation>各行等间隔连续，与声级计的连续记录一致。</translation>
    </message>
    <message>
      <source>They get receptors unless receptors are given. They do not deflect the plume.</source>
      <translation>未给出预测点时在其上布点。不计建筑物对烟羽的影响。</translation>
    </message>
    <message>
      <source>They have its prefix.</source>
      <translation>其冠号与该线路相同。</translation>
    </message>
    <message>
      <source>They have no upper storey.</source>
      <translation>它们只有一层。</translation>
    </message>
    <message>
      <source>They have the same headings.</source>
      <translation>表头相同。</translation>
    </message>
    <message>
      <source>They have {count} storeys.</source>
      <translation>它们有 {count} 层。</translation>
    </message>
    <message>
      <source>They hold the same values.</source>
      <translation>各列数值相同。</translation>
    </message>
    <message>
      <source>They lie a house's height above the terrain.</source>
      <translation>比地形高出约一栋房屋的高度。</translation>
    </message>
    <message>
      <source>They make believable slopes.</source>
      <translation>由此得到的坡度可信。</translation>
    </message>
    <message>
      <source>They replace the standard's for the same pollutant, and add any other.</source>
      <translation>同一污染物以此替换标准限值，其他污染物作为补充。</translation>
    </message>
    <message>
      <source>They run from {first:g} to {last:g} h.</source>
      <translation>时间自 {first:g} 时至 {last:g} 时。</translation>
    </message>
    <message>
      <source>They run from {least:g} to {most:g}.</source>
      <translation>数值为 {least:g}～{most:g}。</translation>
    </message>
    <message>
      <source>They screen, and get receptors unless receptors are given. Closed lines count as footprints.</source>
      <translation>参与遮挡计算；未给出预测点时在其上布点。闭合线视为建筑轮廓。</translation>
    </message>
    <message>
      <source>They span {span:g}.</source>
      <translation>首尾相差 {span:g}。</translation>
    </message>
    <message>
      <source>They stand apart from words such as 砖, on another layer.</source>
      <translation>它们远离“砖”等结构注记，且在另一图层。</translation>
    </message>
    <message>
      <source>They stand right beside words such as 砖.</source>
      <translation>它们紧挨着“砖”等结构注记。</translation>
    </message>
    <message>
      <source>They stay as they are</source>
      <translation>保持不变</translation>
    </message>
    <message>
      <source>They would make cliffs everywhere.</source>
      <translation>由此将处处形成陡崖。</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>厚度</translation>
    </message>
    <message>
      <source>This is the energy sum of {names}. The verdict at each target is the sum's.</source>
      <translation>本节为{names}的能量叠加结果，各保护目标是否达标以叠加结果为准。</translation>
    </message>
    <message>
      <source>This measure</source>
      <translation>本措施</translation>
    </message>
    <message>
      <source>Those of SOURCES. The one named existing tells which lines are there today.</source>
      <translation>SOURCES 的各年交通量。其中的“现状”用于判断哪些线路现状已存在。</translation>
    </message>
    <message>
      <source>Those of each hour</source>
      <translation>每小时的数量</translation>
    </message>
    <message>
      <source>Those of the whole band</source>
      <translation>整个时段的数量</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>线程数</translation>
    </message>
    <message>
      <source>Through the walls</source>
      <translation>墙体透声修正</translation>
    </message>
    <message>
      <source>Timber or lighter: type V</source>
      <translation>木结构或更轻的结构（V 类）</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Time measured</source>
      <translation>监测时长</translation>
    </message>
    <message>
      <source>Time measured (h)</source>
      <translation>监测时长 (h)</translation>
    </message>
    <message>
      <source>Time measured, day</source>
      <translation>昼间监测时长</translation>
    </message>
    <message>
      <source>Time measured, night</source>
      <translation>夜间监测时长</translation>
    </message>
    <message>
      <source>To be reviewed: the barrier for {target} takes only {reduction} dB(A) off its worst point, where most of the sound comes from {line}, which it does not stand beside.</source>
      <translation>需复核：{target}的声屏障在最不利点仅降噪 {reduction} dB(A)，该点噪声主要来自{line}，而声屏障未设在该线上。</translation>
    </message>
    <message>
      <source>To be widened at {names}, where limits are exceeded at its edge</source>
      <translation>{names}处在范围边缘仍超标，应扩大</translation>
    </message>
    <message>
      <source>To chainage</source>
      <translation>终点桩号</translation>
    </message>
    <message>
      <source>To confirm a reading or to choose another, put the key and the reading's word under answers in {file}, and run again:</source>
      <translation>如需确认或改选，请在 {file} 的 answers 中写入标识和所选的答案，然后重新运行：</translation>
    </message>
    <message>
      <source>To confirm a reading or to choose another, write its word, such as {word}, in the column answer of OUTPUT_GUESSES, and give that table back as ANSWERS.</source>
      <translation>如需确认或改选，请在 OUTPUT_GUESSES 的 answer 列填写所选的答案（如 {word}），再把该表作为 ANSWERS 输入。</translation>
    </message>
    <message>
      <source>To settle an open guess, fill in its answer in OUTPUT_GUESSES, and give that table back as ANSWERS.</source>
      <translation>如需确认推断，请在 OUTPUT_GUESSES 中填写答复，再把该表作为 ANSWERS 输入。</translation>
    </message>
    <message>
      <source>To settle an open guess, put its key and the answer under “answers” in the assessment's file. Or fill in a copy of {sheet}, and name that as ANSWERS.</source>
      <translation>如需确认推断，请把其标识和答复写入评价文件的“answers”；也可复制 {sheet} 填写后，作为 ANSWERS 写入评价文件。</translation>
    </message>
    <message>
      <source>To the source above the centreline's nearest point</source>
      <translation>至中心线最近点上方的声源</translation>
    </message>
    <message>
      <source>Today's level is the model's, with no measurement to correct it.</source>
      <translation>现状值为模型计算值，没有实测值可供修正。</translation>
    </message>
    <message>
      <source>Today's traffic</source>
      <translation>现状交通量</translation>
    </message>
    <message>
      <source>Top floor</source>
      <translation>最高楼层</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>合计</translation>
    </message>
    <message>
      <source>Total nitrogen</source>
      <translation>总氮</translation>
    </message>
    <message>
      <source>Total phosphorus</source>
      <translation>总磷</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>线路</translation>
    </message>
    <message>
      <source>Track correction</source>
      <translation>线路和轨道结构修正</translation>
    </message>
    <message>
      <source>Track measures</source>
      <translation>轨道减振措施</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>轨道线路</translation>
    </message>
    <message>
      <source>Tracks and their trains</source>
      <translation>线路及行车条件</translation>
    </message>
    <message>
      <source>Traditional Chinese</source>
      <translation>繁体中文</translation>
    </message>
    <message>
      <source>Traffic</source>
      <translation>车流量</translation>
    </message>
    <message>
      <source>Traffic (veh/h)</source>
      <translation>车流量 (辆/h)</translation>
    </message>
    <message>
      <source>Traffic and source levels</source>
      <translation>交通量与源强</translation>
    </message>
    <message>
      <source>Traffic by scenario</source>
      <translation>各预测年交通量</translation>
    </message>
    <message>
      <source>Traffic by section</source>
      <translation>分段车流量</translation>
    </message>
    <message>
      <source>Traffic count</source>
      <translation>车流量</translation>
    </message>
    <message>
      <source>Traffic density correction, day</source>
      <translation>昼间行车密度修正</translation>
    </message>
    <message>
      <source>Traffic density correction, night</source>
      <translation>夜间行车密度修正</translation>
    </message>
    <message>
      <source>Traffic forecast</source>
      <translation>交通量预测</translation>
    </message>
    <message>
      <source>Traffic in the peak hour</source>
      <translation>高峰小时交通量</translation>
    </message>
    <message>
      <source>Traffic is not counted in thousandths.</source>
      <translation>交通量不会精确到千分位。</translation>
    </message>
    <message>
      <source>Traffic is that of the mean hour of the day.</source>
      <translation>车流量取昼间平均小时。</translation>
    </message>
    <message>
      <source>Traffic is that of the mean hour of the night.</source>
      <translation>车流量取夜间平均小时。</translation>
    </message>
    <message>
      <source>Traffic is that of the peak hour.</source>
      <translation>车流量取高峰小时。</translation>
    </message>
    <message>
      <source>Traffic section</source>
      <translation>路段</translation>
    </message>
    <message>
      <source>Traffic was counted there.</source>
      <translation>该处记录了车流量。</translation>
    </message>
    <message>
      <source>Traffic, speed and emission</source>
      <translation>噪声源强调查清单</translation>
    </message>
    <message>
      <source>Trailers</source>
      <translation>拖挂车</translation>
    </message>
    <message>
      <source>Train length</source>
      <translation>列车长度</translation>
    </message>
    <message>
      <source>Train plan</source>
      <translation>行车计划</translation>
    </message>
    <message>
      <source>Train speed</source>
      <translation>列车速度</translation>
    </message>
    <message>
      <source>Trains</source>
      <translation>列车流量项</translation>
    </message>
    <message>
      <source>Trains by day</source>
      <translation>昼间列车数（列）</translation>
    </message>
    <message>
      <source>Trains by night</source>
      <translation>夜间列车数（列）</translation>
    </message>
    <message>
      <source>Trains in 24 h</source>
      <translation>全日列车数（列）</translation>
    </message>
    <message>
      <source>Trains in the period</source>
      <translation>时段内列车数</translation>
    </message>
    <message>
      <source>Trains keep to the right of the other track.</source>
      <translation>按相邻两线靠右行车判断。</translation>
    </message>
    <message>
      <source>Trains may stand across the top, as 第1列 and 第2列</source>
      <translation>各次列车可横向排列，如第1列、第2列</translation>
    </message>
    <message>
      <source>Trains measured</source>
      <translation>监测列车数</translation>
    </message>
    <message>
      <source>Trains must move. At a stop, give 10 km/h or use a speed profile.</source>
      <translation>列车速度须大于 0。停站处请填 10 km/h，或使用速度曲线。</translation>
    </message>
    <message>
      <source>Trains passed</source>
      <translation>有列车通过</translation>
    </message>
    <message>
      <source>Trains, day</source>
      <translation>昼间列车数</translation>
    </message>
    <message>
      <source>Trains, night</source>
      <translation>夜间列车数</translation>
    </message>
    <message>
      <source>Transmission loss of the walls</source>
      <translation>墙体隔声量</translation>
    </message>
    <message>
      <source>Treated stretches</source>
      <translation>减振区段</translation>
    </message>
    <message>
      <source>Treatment past each building (m)</source>
      <translation>建筑两端的延伸长度 (m)</translation>
    </message>
    <message>
      <source>Tree belts</source>
      <translation>绿化林带</translation>
    </message>
    <message>
      <source>Tunnel</source>
      <translation>隧道</translation>
    </message>
    <message>
      <source>Tunnel and viaduct</source>
      <translation>地下线和高架线</translation>
    </message>
    <message>
      <source>Tunnel correction</source>
      <translation>隧道型式修正</translation>
    </message>
    <message>
      <source>Tunnel in hard soil or rock</source>
      <translation>坚硬土或岩石隧道</translation>
    </message>
    <message>
      <source>Turnout or crossing</source>
      <translation>道岔或交叉</translation>
    </message>
    <message>
      <source>Turns a log of sound levels into Ld and Ln for each site and day, each hour's exceedance and the 24-hour chart. Samples of 10 minutes or more are judged too, and so is one result for the day and one for the night. Each floor has its own result, and the night's Lmax is judged too.

Give its main output to the noise tools as MEASURED. It can also fill in the background of receptors or buildings, and list measured against predicted levels.</source>
      <translation>由噪声监测记录得到各点位逐日的 Ld、Ln、逐时超标量和 24 小时变化图。10 min 及以上的短时监测，以及昼、夜各一个结果的监测同样可以评价。各楼层分别给出结果，并评价夜间 Lmax。

将主输出作为 MEASURED 提供给噪声预测工具。也可为预测点或建筑物填入背景值，并列出实测值与预测值的对比。</translation>
    </message>
    <message>
      <source>Two numbers side by side on a layer of terrain</source>
      <translation>地形图层上并排的两个数字</translation>
    </message>
    <message>
      <source>Two roads of that width would overlap.</source>
      <translation>按此宽度，两条道路将相互重叠。</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>类型</translation>
    </message>
    <message>
      <source>U-shaped trough</source>
      <translation>U型槽</translation>
    </message>
    <message>
      <source>Underground line</source>
      <translation>地下线</translation>
    </message>
    <message>
      <source>Unicode</source>
      <translation>通用编码（UTF-8）</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>单位</translation>
    </message>
    <message>
      <source>Unnamed line</source>
      <translation>未命名线路</translation>
    </message>
    <message>
      <source>Unnamed receptors</source>
      <translation>未命名保护目标</translation>
    </message>
    <message>
      <source>Unnamed, {chainages} {side}</source>
      <translation>{chainages} {side}未命名保护目标</translation>
    </message>
    <message>
      <source>Unsprung mass</source>
      <translation>簧下质量</translation>
    </message>
    <message>
      <source>Unsprung mass of the measured train</source>
      <translation>源强车辆的参考簧下质量</translation>
    </message>
    <message>
      <source>Until the end, if there is one; or the step between rows, if that is shorter</source>
      <translation>有结束时间时算到结束时间；相邻两行的间隔更短时取该间隔</translation>
    </message>
    <message>
      <source>Unweighted, with METHOD=bands</source>
      <translation>不计权，倍频带法时给出</translation>
    </message>
    <message>
      <source>Unweighted; all eight or none</source>
      <translation>不计权；八个频带须全填或全不填</translation>
    </message>
    <message>
      <source>Up the chainage, as on a right line</source>
      <translation>向里程增大方向（同右线）</translation>
    </message>
    <message>
      <source>Up to</source>
      <translation>上限</translation>
    </message>
    <message>
      <source>Up to date: {step}</source>
      <translation>无需重算：{step}</translation>
    </message>
    <message>
      <source>Urban expressway</source>
      <translation>城市快速路</translation>
    </message>
    <message>
      <source>Urban road</source>
      <translation>城市道路</translation>
    </message>
    <message>
      <source>Urban set</source>
      <translation>城市道路源强公式</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>Use the row as it stands</source>
      <translation>按原样使用该行</translation>
    </message>
    <message>
      <source>Use the row without its coordinates</source>
      <translation>使用该行，但不用其坐标</translation>
    </message>
    <message>
      <source>Used by night</source>
      <translation>夜间是否使用</translation>
    </message>
    <message>
      <source>Users of the toilets a day</source>
      <translation>日如厕人数</translation>
    </message>
    <message>
      <source>V for timber, and else II, III or IV by the storeys, if not given</source>
      <translation>不给出时，木结构为 V 类，其余按层数取 II、III 或 IV 类</translation>
    </message>
    <message>
      <source>V/C, day</source>
      <translation>昼间 V/C</translation>
    </message>
    <message>
      <source>V/C, night</source>
      <translation>夜间 V/C</translation>
    </message>
    <message>
      <source>VALUES must be like “V_DESIGN=80; LANES=6”, but it has “{text}”.</source>
      <translation>VALUES 应写成“V_DESIGN=80; LANES=6”的形式，但其中有“{text}”。</translation>
    </message>
    <message>
      <source>VLzmax</source>
      <translation>VLzmax</translation>
    </message>
    <message>
      <source>VLzmax (dB)</source>
      <translation>VLzmax (dB)</translation>
    </message>
    <message>
      <source>VLzmax at that building</source>
      <translation>类比建筑处的 VLzmax</translation>
    </message>
    <message>
      <source>VLzmax at that site (dB)</source>
      <translation>类比点 VLzmax (dB)</translation>
    </message>
    <message>
      <source>VLzmax before treatment, day</source>
      <translation>措施前昼间 VLzmax</translation>
    </message>
    <message>
      <source>VLzmax before treatment, night</source>
      <translation>措施前夜间 VLzmax</translation>
    </message>
    <message>
      <source>VLzmax of one train</source>
      <translation>单列列车的 VLzmax</translation>
    </message>
    <message>
      <source>VLzmax plus the similar site's LAeq,Tp − VLzmax</source>
      <translation>VLzmax 加类比点的 LAeq,Tp − VLzmax</translation>
    </message>
    <message>
      <source>VLzmax, day</source>
      <translation>昼间 VLzmax</translation>
    </message>
    <message>
      <source>VLzmax, night</source>
      <translation>夜间 VLzmax</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>取值</translation>
    </message>
    <message>
      <source>Values still to be typed</source>
      <translation>尚需填写的参数个数</translation>
    </message>
    <message>
      <source>Values that no file holds</source>
      <translation>资料中没有的参数</translation>
    </message>
    <message>
      <source>Vehicles an hour by day</source>
      <translation>昼间（辆/h）</translation>
    </message>
    <message>
      <source>Vehicles an hour by night</source>
      <translation>夜间（辆/h）</translation>
    </message>
    <message>
      <source>Vehicles in 24 h</source>
      <translation>全日（辆/d）</translation>
    </message>
    <message>
      <source>Vehicles in the peak hour</source>
      <translation>高峰小时自然车流量</translation>
    </message>
    <message>
      <source>Velocity at a similar building</source>
      <translation>类比振动速度</translation>
    </message>
    <message>
      <source>Velocity exceedance</source>
      <translation>振动速度超标量</translation>
    </message>
    <message>
      <source>Vent shaft</source>
      <translation>风亭</translation>
    </message>
    <message>
      <source>Vent shafts and cooling towers</source>
      <translation>风亭、冷却塔</translation>
    </message>
    <message>
      <source>Vent shafts and cooling towers by group</source>
      <translation>风亭、冷却塔分组结果</translation>
    </message>
    <message>
      <source>Vent shafts and cooling towers count over their running hours</source>
      <translation>风亭、冷却塔按实际运行时间计算等效声级</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>达标情况</translation>
    </message>
    <message>
      <source>Vertical contour chart</source>
      <translation>垂直声场分布图</translation>
    </message>
    <message>
      <source>Vertical noise contours</source>
      <translation>垂直声场分布图</translation>
    </message>
    <message>
      <source>Very heavy goods vehicles</source>
      <translation>特大货车</translation>
    </message>
    <message>
      <source>Viaduct</source>
      <translation>桥梁</translation>
    </message>
    <message>
      <source>Vibration</source>
      <translation>振动预测结果</translation>
    </message>
    <message>
      <source>Vibration before and after treatment</source>
      <translation>减振措施前后的振动</translation>
    </message>
    <message>
      <source>Vibration control correction</source>
      <translation>减振措施修正</translation>
    </message>
    <message>
      <source>Vibration control corridor</source>
      <translation>振动达标范围</translation>
    </message>
    <message>
      <source>Vibration control distance</source>
      <translation>振动达标距离</translation>
    </message>
    <message>
      <source>Vibration control distances</source>
      <translation>振动达标距离表</translation>
    </message>
    <message>
      <source>Vibration exceedance, day</source>
      <translation>昼间振动超标量</translation>
    </message>
    <message>
      <source>Vibration exceedance, night</source>
      <translation>夜间振动超标量</translation>
    </message>
    <message>
      <source>Vibration limit, day</source>
      <translation>昼间振动标准值</translation>
    </message>
    <message>
      <source>Vibration limit, night</source>
      <translation>夜间振动标准值</translation>
    </message>
    <message>
      <source>Vibration monitoring</source>
      <translation>振动监测</translation>
    </message>
    <message>
      <source>Vibration prediction and assessment</source>
      <translation>振动环境影响预测与评价</translation>
    </message>
    <message>
      <source>Vibration source level</source>
      <translation>振动源强</translation>
    </message>
    <message>
      <source>Vibration velocity</source>
      <translation>振动速度</translation>
    </message>
    <message>
      <source>Vibration with the track measures</source>
      <translation>采取减振措施后的振动</translation>
    </message>
    <message>
      <source>Vibration-reducing track</source>
      <translation>轨道减振措施</translation>
    </message>
    <message>
      <source>Vibration-reducing track by stretch</source>
      <translation>轨道减振措施一览表</translation>
    </message>
    <message>
      <source>Vibratory rammer</source>
      <translation>振动夯锤</translation>
    </message>
    <message>
      <source>View to the left of it</source>
      <translation>最近点左侧张角</translation>
    </message>
    <message>
      <source>View to the right of it</source>
      <translation>最近点右侧张角</translation>
    </message>
    <message>
      <source>Volatile phenols</source>
      <translation>挥发酚</translation>
    </message>
    <message>
      <source>WIND_SPEED is {speed:g} m/s.</source>
      <translation>WIND_SPEED 为 {speed:g} m/s。</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>墙面</translation>
    </message>
    <message>
      <source>Wall-to-floor transfer</source>
      <translation>隧道壁至楼板的传递修正</translation>
    </message>
    <message>
      <source>Walls only this near to a receptor over its limit (m)</source>
      <translation>声屏障距超标点的最大距离 (m)</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>警告数</translation>
    </message>
    <message>
      <source>Warnings to read</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>Wastewater</source>
      <translation>污水</translation>
    </message>
    <message>
      <source>Wastewater of each facility</source>
      <translation>各设施污水</translation>
    </message>
    <message>
      <source>Wastewater of the facilities</source>
      <translation>沿线设施污水</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>水环境影响评价</translation>
    </message>
    <message>
      <source>Water balance</source>
      <translation>水量平衡</translation>
    </message>
    <message>
      <source>Water balance by stream</source>
      <translation>各股废水的水量平衡</translation>
    </message>
    <message>
      <source>Water lost in use</source>
      <translation>损耗水量</translation>
    </message>
    <message>
      <source>Water quality at each site</source>
      <translation>各监测点位水质评价</translation>
    </message>
    <message>
      <source>Water quality by site</source>
      <translation>各点位水质</translation>
    </message>
    <message>
      <source>Water quality index</source>
      <translation>水质标准指数</translation>
    </message>
    <message>
      <source>Water samples</source>
      <translation>水样</translation>
    </message>
    <message>
      <source>Water use</source>
      <translation>用水量</translation>
    </message>
    <message>
      <source>Water used</source>
      <translation>用水量</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>网页</translation>
    </message>
    <message>
      <source>West</source>
      <translation>西</translation>
    </message>
    <message>
      <source>Western European</source>
      <translation>西欧文字</translation>
    </message>
    <message>
      <source>What a CAD layer holds</source>
      <translation>CAD 图层的用途</translation>
    </message>
    <message>
      <source>What a column of levels holds</source>
      <translation>高程列的含义</translation>
    </message>
    <message>
      <source>What a drawn line is</source>
      <translation>图中线条的类别</translation>
    </message>
    <message>
      <source>What a file of the hand-over is</source>
      <translation>提资文件的用途</translation>
    </message>
    <message>
      <source>What a log's times mark</source>
      <translation>监测记录中时间的含义</translation>
    </message>
    <message>
      <source>What a row is</source>
      <translation>某行的性质</translation>
    </message>
    <message>
      <source>What a scenario is</source>
      <translation>该组交通量的性质</translation>
    </message>
    <message>
      <source>What a structure is</source>
      <translation>构造物的类型</translation>
    </message>
    <message>
      <source>What a track is for</source>
      <translation>线路的用途</translation>
    </message>
    <message>
      <source>What a value of the elevation grid stands for</source>
      <translation>高程栅格中某个数值的含义</translation>
    </message>
    <message>
      <source>What buildings of one structure are made of</source>
      <translation>某种结构的建筑所用的材料</translation>
    </message>
    <message>
      <source>What changed</source>
      <translation>变化内容</translation>
    </message>
    <message>
      <source>What changed since the last run</source>
      <translation>与上次计算相比的变化</translation>
    </message>
    <message>
      <source>What else it could be</source>
      <translation>其他可能</translation>
    </message>
    <message>
      <source>What façades, portals, decks and barriers add</source>
      <translation>建筑立面、隧道洞口、桥底及声屏障反射的增量</translation>
    </message>
    <message>
      <source>What gives a structure's ends, where its row disagrees with itself</source>
      <translation>构造物的桩号与长度矛盾时，其范围以何为准</translation>
    </message>
    <message>
      <source>What is guessed</source>
      <translation>推断事项</translation>
    </message>
    <message>
      <source>What kind of plant a source is</source>
      <translation>声源的设备类型</translation>
    </message>
    <message>
      <source>What screening takes beyond the ground effect</source>
      <translation>屏蔽衰减超出地面效应衰减的部分</translation>
    </message>
    <message>
      <source>What separates the cells of a file</source>
      <translation>文件的分隔符</translation>
    </message>
    <message>
      <source>What such buildings are</source>
      <translation>此类建筑的性质</translation>
    </message>
    <message>
      <source>What the bare numbers in buildings are, on a CAD layer</source>
      <translation>某 CAD 图层上建筑物内单独数字的含义</translation>
    </message>
    <message>
      <source>What the buildings' heights are</source>
      <translation>建筑物高度的含义</translation>
    </message>
    <message>
      <source>What the buildings' storeys are</source>
      <translation>建筑物层数的含义</translation>
    </message>
    <message>
      <source>What the classes' shares are shares of</source>
      <translation>车型比的统计口径</translation>
    </message>
    <message>
      <source>What the input shows</source>
      <translation>输入资料中的依据</translation>
    </message>
    <message>
      <source>What the lanes and width of this pair of lines are for</source>
      <translation>这两条并行线的车道数和宽度的含义</translation>
    </message>
    <message>
      <source>What the mark before three digits is</source>
      <translation>三位数字前的符号的含义</translation>
    </message>
    <message>
      <source>What the names of the sheets give</source>
      <translation>工作表名称的含义</translation>
    </message>
    <message>
      <source>What the row holds</source>
      <translation>该行的数据类型</translation>
    </message>
    <message>
      <source>What the rows of a profile are</source>
      <translation>纵断面表各行的含义</translation>
    </message>
    <message>
      <source>What the rows of a table with coordinates are</source>
      <translation>坐标表各行的含义</translation>
    </message>
    <message>
      <source>What the times of this count mark</source>
      <translation>交通量观测表中时刻的含义</translation>
    </message>
    <message>
      <source>What the traffic of this pair of lines is for</source>
      <translation>这两条并行线的交通量的含义</translation>
    </message>
    <message>
      <source>What the trains of a band of several hours are</source>
      <translation>跨数小时的时段中列车数的含义</translation>
    </message>
    <message>
      <source>What this figure for day and night is</source>
      <translation>该昼夜数值的含义</translation>
    </message>
    <message>
      <source>What this line is, whose figures are for one direction</source>
      <translation>按单向给出数值的线的性质</translation>
    </message>
    <message>
      <source>What this traffic by day and by night is</source>
      <translation>昼间、夜间交通量的含义</translation>
    </message>
    <message>
      <source>What this traffic counts</source>
      <translation>该交通量的计量口径</translation>
    </message>
    <message>
      <source>What was inferred from a name, a pattern or a missing unit, and why. The open ones come first.</source>
      <translation>根据名称、格式或未注明的单位所作的推断及其依据，待确认的排在前面。</translation>
    </message>
    <message>
      <source>What was read</source>
      <translation>输入资料核对</translation>
    </message>
    <message>
      <source>What words such as 5F say of the sites</source>
      <translation>测点名称中“5F”等字样的含义</translation>
    </message>
    <message>
      <source>Wheel and rail correction</source>
      <translation>轮轨条件修正</translation>
    </message>
    <message>
      <source>Where SOURCES are roads, and there are tracks too.</source>
      <translation>SOURCES 为道路、同时另有轨道线路时填写。</translation>
    </message>
    <message>
      <source>Where a CAD layer's altitudes are</source>
      <translation>CAD 图层的高程取自何处</translation>
    </message>
    <message>
      <source>Where a line is on twin decks or in twin bores</source>
      <translation>分幅桥梁或分离式隧道在中线上的范围</translation>
    </message>
    <message>
      <source>Where a receptor's background is the measurement itself, its contribution is compared.</source>
      <translation>预测点的背景值即该实测值时，以贡献值进行比较。</translation>
    </message>
    <message>
      <source>Where an existing barrier stands along all or part of it</source>
      <translation>其全部或部分区段已有既有声屏障时</translation>
    </message>
    <message>
      <source>Where it comes from: degrees clockwise from grid north, or a point such as NNE</source>
      <translation>风的来向：自坐标北顺时针的度数，或 NNE 等方位</translation>
    </message>
    <message>
      <source>Where it has a prefix of its own</source>
      <translation>线路有专用冠号时给出</translation>
    </message>
    <message>
      <source>Where stretches overlap, the higher grade takes</source>
      <translation>区段重叠时较高等级的适用范围</translation>
    </message>
    <message>
      <source>Where the left side is</source>
      <translation>左幅的范围</translation>
    </message>
    <message>
      <source>Where the limit is still exceeded</source>
      <translation>措施后仍超标处</translation>
    </message>
    <message>
      <source>Where the limit is still exceeded behind the barriers</source>
      <translation>设置声屏障后仍超标的分布图</translation>
    </message>
    <message>
      <source>Where the right side is</source>
      <translation>右幅的范围</translation>
    </message>
    <message>
      <source>Where the sites that say 室内 are</source>
      <translation>写有“室内”的测点的位置</translation>
    </message>
    <message>
      <source>Where the speed profile falls below 10 km/h, it is held at 10.</source>
      <translation>速度曲线低于 10 km/h 处按 10 km/h 计。</translation>
    </message>
    <message>
      <source>Where the table gives a range</source>
      <translation>源强表给出范围时的取值</translation>
    </message>
    <message>
      <source>Wherever either side is</source>
      <translation>任一幅的范围</translation>
    </message>
    <message>
      <source>Whether a school is used by night</source>
      <translation>学校夜间是否使用</translation>
    </message>
    <message>
      <source>Whether an alignment is a centreline of the project</source>
      <translation>该路线是否为本项目的中线</translation>
    </message>
    <message>
      <source>Whether buildings with this label are sensitive</source>
      <translation>有此注记的建筑物是否敏感</translation>
    </message>
    <message>
      <source>Whether eastings differ from their CRS by a zone's prefix</source>
      <translation>横坐标与坐标系是否相差带号</translation>
    </message>
    <message>
      <source>Whether lines with this tag carry traffic</source>
      <translation>带此标签的线是否有车辆通行</translation>
    </message>
    <message>
      <source>Whether such rows are readings of the site</source>
      <translation>此类行是否为该测点的有效读数</translation>
    </message>
    <message>
      <source>Whether this side road or ramp has a class 4a strip</source>
      <translation>该辅路或匝道两侧是否划 4a 类区</translation>
    </message>
    <message>
      <source>Whether to use a row or a sheet that is called cancelled or old</source>
      <translation>是否采用标为取消或作废的行或工作表</translation>
    </message>
    <message>
      <source>Whether to use what a drawing hides</source>
      <translation>是否采用图纸中隐藏的内容</translation>
    </message>
    <message>
      <source>Which axis a table's X is</source>
      <translation>表中 X 是哪个坐标轴</translation>
    </message>
    <message>
      <source>Which chainage labels are a line's</source>
      <translation>线路采用哪一组桩号注记</translation>
    </message>
    <message>
      <source>Which column is read for a field</source>
      <translation>某字段取自哪一列</translation>
    </message>
    <message>
      <source>Which depths are below the ground</source>
      <translation>哪些埋深表示在地面以下</translation>
    </message>
    <message>
      <source>Which divergence goes with which motor</source>
      <translation>电机类型与几何发散形式的对应关系</translation>
    </message>
    <message>
      <source>Which of a file's layers is read</source>
      <translation>读取文件中的哪个图层</translation>
    </message>
    <message>
      <source>Which of an alignment's profiles is the design</source>
      <translation>路线的哪条纵断面是设计线</translation>
    </message>
    <message>
      <source>Which of an alignment's profiles is the ground</source>
      <translation>路线的哪条纵断面是地面线</translation>
    </message>
    <message>
      <source>Which place is meant by a chainage that an equation repeats</source>
      <translation>长链内重复的桩号指哪个位置</translation>
    </message>
    <message>
      <source>Which point of a structure its one chainage is</source>
      <translation>构造物的单个桩号指哪个位置</translation>
    </message>
    <message>
      <source>Which sheets are read</source>
      <translation>读取哪些工作表</translation>
    </message>
    <message>
      <source>Which track is the up line (上行)</source>
      <translation>哪条线为上行线</translation>
    </message>
    <message>
      <source>Which way a line's chainage runs</source>
      <translation>线路的桩号方向</translation>
    </message>
    <message>
      <source>Which way the trains of a track run</source>
      <translation>列车的运行方向</translation>
    </message>
    <message>
      <source>Whole plan</source>
      <translation>全图</translation>
    </message>
    <message>
      <source>Whose a drawn line is</source>
      <translation>图中线路的归属</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>依据</translation>
    </message>
    <message>
      <source>Why two stakes are not as far apart as their chainages</source>
      <translation>两桩的距离与桩号差不符的原因</translation>
    </message>
    <message>
      <source>Widened from {usual:g} m to {width:g} m.</source>
      <translation>评价范围由 {usual:g} m 扩大至 {width:g} m。</translation>
    </message>
    <message>
      <source>Widening</source>
      <translation>范围扩大情况</translation>
    </message>
    <message>
      <source>Widest gap within a target (m)</source>
      <translation>同一目标内建筑的最大间距 (m)</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>宽度</translation>
    </message>
    <message>
      <source>Width of a rectangular tower</source>
      <translation>矩形冷却塔宽度</translation>
    </message>
    <message>
      <source>Width to the left</source>
      <translation>左侧宽度</translation>
    </message>
    <message>
      <source>Width to the right</source>
      <translation>右侧宽度</translation>
    </message>
    <message>
      <source>Wind across the road, closed form</source>
      <translation>风向垂直于道路，解析式</translation>
    </message>
    <message>
      <source>Wind across the road, integral</source>
      <translation>风向垂直于道路，积分</translation>
    </message>
    <message>
      <source>Wind along the road, closed form</source>
      <translation>风向平行于道路，解析式</translation>
    </message>
    <message>
      <source>Wind along the road, integral</source>
      <translation>风向平行于道路，积分</translation>
    </message>
    <message>
      <source>Wind and formula</source>
      <translation>风向及公式</translation>
    </message>
    <message>
      <source>Wind direction</source>
      <translation>风向</translation>
    </message>
    <message>
      <source>Wind from (degrees clockwise from grid north)</source>
      <translation>风向（自坐标北顺时针，度）</translation>
    </message>
    <message>
      <source>Wind from (°)</source>
      <translation>风向 (°)</translation>
    </message>
    <message>
      <source>Wind speed</source>
      <translation>风速</translation>
    </message>
    <message>
      <source>Wind speed (m/s)</source>
      <translation>风速 (m/s)</translation>
    </message>
    <message>
      <source>Window grade</source>
      <translation>隔声窗等级</translation>
    </message>
    <message>
      <source>Windows are recommended, as a barrier would serve too few households</source>
      <translation>声屏障受益户数太少，推荐隔声窗</translation>
    </message>
    <message>
      <source>Windows of a household (m²)</source>
      <translation>每户隔声窗面积 (m²)</translation>
    </message>
    <message>
      <source>Wins over the catalogue</source>
      <translation>优先于源强表</translation>
    </message>
    <message>
      <source>With 1, façades and the undersides of decks reflect once, and tunnel portals radiate.</source>
      <translation>取 1 时，计入建筑立面和桥底的一次反射，以及隧道洞口的辐射。</translation>
    </message>
    <message>
      <source>With CALIBRATE=both</source>
      <translation>CALIBRATE=both 时给出</translation>
    </message>
    <message>
      <source>With PARCELS, the BUILDINGS get no receptors; they only keep them out.</source>
      <translation>给出 PARCELS 时，BUILDINGS 上不布点，仅用于避让。</translation>
    </message>
    <message>
      <source>With all running, complies from, day</source>
      <translation>同时运行时的昼间达标距离</translation>
    </message>
    <message>
      <source>With all running, complies from, night</source>
      <translation>同时运行时的夜间达标距离</translation>
    </message>
    <message>
      <source>With no LINE, each source is taken as straight and endless, over flat ground with no obstacles.</source>
      <translation>未给出 LINE，各声源按无限长直线、平坦地面、无遮挡计算。</translation>
    </message>
    <message>
      <source>With no WIND_FROM, each place gets the worst of {count} directions.</source>
      <translation>未给出 WIND_FROM，各点取 {count} 个风向中的最不利值。</translation>
    </message>
    <message>
      <source>With no correction; only where a residual is over 3 dB</source>
      <translation>不作修正；仅在残差超过 3 dB 时给出</translation>
    </message>
    <message>
      <source>With no unit, it is in per cent.</source>
      <translation>未注明单位时按百分数计。</translation>
    </message>
    <message>
      <source>With no unit, they are in degrees.</source>
      <translation>未注明单位时按度计。</translation>
    </message>
    <message>
      <source>With no use given, these targets are taken as residential: {names}.</source>
      <translation>以下保护目标未填写用途，按住宅处理：{names}。</translation>
    </message>
    <message>
      <source>With several rows, each must be another of indoor, wall and transfer.</source>
      <translation>有多行时，各行须分别为 indoor、wall、transfer，不得重复。</translation>
    </message>
    <message>
      <source>With the flag other_line</source>
      <translation>有 other_line 标记时给出</translation>
    </message>
    <message>
      <source>With the measures</source>
      <translation>采取措施后</translation>
    </message>
    <message>
      <source>With the numbers</source>
      <translation>代入数值</translation>
    </message>
    <message>
      <source>With the project</source>
      <translation>项目实施后</translation>
    </message>
    <message>
      <source>With the radius {radius:g} and these coordinates, {field} is {own:.1f} m, not {printed:g}.</source>
      <translation>按半径 {radius:g} 和所给坐标，{field}为 {own:.1f} m，而不是 {printed:g}。</translation>
    </message>
    <message>
      <source>With these losses on each of a group's sources, the plant alone, with the background, meets the limits; where the background already exceeds, the plant adds no more than 0.5 dB(A). Roads and trains are not counted here, so this is no verdict on the sum of all sources.</source>
      <translation>组内每个声源增加表列消声量后，仅风亭、冷却塔噪声与背景值叠加不超过限值；背景值已超标之处，增量不超过 0.5 dB(A)。本表未计道路和列车噪声，不作为各声源叠加后的达标结论。</translation>
    </message>
    <message>
      <source>Within 5 m of the machine, where the table is continued inward</source>
      <translation>距机械不足 5 m，按源强表向内外推</translation>
    </message>
    <message>
      <source>Within 7.5 m of a source, where the method does not hold</source>
      <translation>距声源不足 7.5 m，超出模式的适用范围</translation>
    </message>
    <message>
      <source>Within 7.5 m of a surface track: the level is that at 7.5 m</source>
      <translation>距地面线路不足 7.5 m，取 7.5 m 处的振级</translation>
    </message>
    <message>
      <source>Within the road</source>
      <translation>道路范围内</translation>
    </message>
    <message>
      <source>Without it, a receptor is cured however long a wall that takes.</source>
      <translation>不填时，无论需要多长的声屏障都使预测点达标。</translation>
    </message>
    <message>
      <source>Without it, the outputs take the other layers' when they are used.</source>
      <translation>不给出时，输出图层在使用时取其他图层的坐标系。</translation>
    </message>
    <message>
      <source>Without the footprints of buildings</source>
      <translation>不含建筑物占地</translation>
    </message>
    <message>
      <source>Without them, along both edges of the sources.</source>
      <translation>未给出时，沿声源两侧边缘设置。</translation>
    </message>
    <message>
      <source>Without them, receptors are placed on the buildings.</source>
      <translation>未给出时，在建筑物上自动布点。</translation>
    </message>
    <message>
      <source>Without this it holds only the inputs, with which the tutorial starts.</source>
      <translation>不勾选时只生成输入图层，即教程的起点。</translation>
    </message>
    <message>
      <source>Without “{remark}”, it names that field.</source>
      <translation>去掉“{remark}”后即为该字段的名称。</translation>
    </message>
    <message>
      <source>Workbook</source>
      <translation>Excel 工作簿</translation>
    </message>
    <message>
      <source>Worked out</source>
      <translation>推算值</translation>
    </message>
    <message>
      <source>Works out the sewage of service areas, toll stations, depots and construction camps: the water balance, concentrations before and after treatment, yearly loads and the verdict.

Each row is a stream, and needs head counts, water_use or volume. Its kind gives the concentrations that it does not. Treatment is a removal rate such as r_cod, or an outlet concentration such as out_cod. Rows with the same facility mix.</source>
      <translation>核算服务区、收费站、车辆段和施工营地的污水：水量平衡、处理前后的浓度、年产排量及达标情况。

每行为一股废水，须给出人数、water_use 或 volume。未给出的浓度按废水类别取值。处理效果以去除率（如 r_cod）或出水浓度（如 out_cod）给出。facility 相同的行混合计算。</translation>
    </message>
    <message>
      <source>Worst floor</source>
      <translation>最不利楼层</translation>
    </message>
    <message>
      <source>Worst point</source>
      <translation>最不利点</translation>
    </message>
    <message>
      <source>Worst receptor</source>
      <translation>最不利预测点</translation>
    </message>
    <message>
      <source>Worst year</source>
      <translation>最不利预测年</translation>
    </message>
    <message>
      <source>Write it as 85:15 or 5.67:1.</source>
      <translation>请写成 85:15 或 5.67:1。</translation>
    </message>
    <message>
      <source>Write it as K12+000～K13+720.</source>
      <translation>请写成 K12+000～K13+720。</translation>
    </message>
    <message>
      <source>Write it as K5+320.5=K5+300, or give back and ahead.</source>
      <translation>请写成 K5+320.5=K5+300，或分别给出断前桩号和断后桩号。</translation>
    </message>
    <message>
      <source>Write it as 右 15°03′08″.</source>
      <translation>请写成“右 15°03′08″”。</translation>
    </message>
    <message>
      <source>Write it in metres, or as K12+345.</source>
      <translation>请以米为单位填写，或写作 K12+345 的形式。</translation>
    </message>
    <message>
      <source>Write one date, such as 2025-03-06.</source>
      <translation>请填写一个日期，如 2025-03-06。</translation>
    </message>
    <message>
      <source>Write one floor above the ground, such as 5, 5F or 5层.</source>
      <translation>请填写一个地上楼层，如 5、5F 或 5层。</translation>
    </message>
    <message>
      <source>Write the time as 2025-03-06 11:00, 11:00 or 11:00-12:00.</source>
      <translation>时间请写作 2025-03-06 11:00、11:00 或 11:00-12:00 的形式。</translation>
    </message>
    <message>
      <source>Write yes or no, or else 室内 or 室外.</source>
      <translation>请填写“是”或“否”，或者“室内”或“室外”。</translation>
    </message>
    <message>
      <source>Write yes or no.</source>
      <translation>请填写“是”或“否”（yes 或 no）。</translation>
    </message>
    <message>
      <source>Write 昼间, 夜间, or a time such as 6:00-7:00.</source>
      <translation>请填写昼间、夜间，或 6:00-7:00 这样的时段。</translation>
    </message>
    <message>
      <source>Writes the tables, charts and maps of an EIA report from any results of this plugin, in Chinese or English: as a workbook, as one web page, and as a document for Word or WPS.

Add the prepared roads and tracks for the traffic tables, the contour lines for each target's sheets, and a run's terms table for the calculation sheet, with which a reviewer can redo a level by hand.</source>
      <translation>由本插件的任意计算结果生成环评报告的表格、图表和地图（中文或英文），输出为工作簿、单个网页以及 Word 或 WPS 文档。

加入整理后的道路和线路可得到源强表；加入等声级线可得到各保护目标的图件；加入某次计算的分项表可得到计算书，供审查人员手工复核。</translation>
    </message>
    <message>
      <source>X</source>
      <translation>X 坐标</translation>
    </message>
    <message>
      <source>XML that is damaged, or of a kind that is not read</source>
      <translation>已损坏或不支持的 XML</translation>
    </message>
    <message>
      <source>Y</source>
      <translation>Y 坐标</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>预测年</translation>
    </message>
    <message>
      <source>Years down or across; by id, by name, by range of chainage, or for all lines.</source>
      <translation>年份可纵排或横排；按编号、名称、桩号范围给出，或用于全部线路。</translation>
    </message>
    <message>
      <source>Yes for expressways, class 1 and 2 highways and surface tracks, if not given</source>
      <translation>未给出时，高速公路、一级和二级公路及露天轨道线路取“是”</translation>
    </message>
    <message>
      <source>Yes or no; 室内 or 室外. Indoors, with the windows open, the limit is 10 dB lower</source>
      <translation>是或否；室内或室外。室内开窗测量时限值低 10 dB</translation>
    </message>
    <message>
      <source>Yes, if it is not the project's or has traffic today. Only such a line has a strip</source>
      <translation>不属于本项目或现状有交通量时为“是”。只有这样的线路才划 4a 类区</translation>
    </message>
    <message>
      <source>Yes, if not given. Other buildings screen, and get no receptors</source>
      <translation>不给出时为是。非敏感建筑只起遮挡作用，不布设预测点</translation>
    </message>
    <message>
      <source>Yes, if not given. Other roads and tracks add to the predicted level, and get no measure</source>
      <translation>不给出时为是。其他道路和轨道计入预测值，但不采取措施</translation>
    </message>
    <message>
      <source>Z is over 200 m from the ground. Is it an altitude?</source>
      <translation>Z 值距地面超过 200 m，是否为高程？</translation>
    </message>
    <message>
      <source>Z of the geometry</source>
      <translation>几何图形的 Z 值</translation>
    </message>
    <message>
      <source>Z of the source lines</source>
      <translation>声源线的 Z 值</translation>
    </message>
    <message>
      <source>Z_MEANS=altitude needs DEM, to tell how far the line is from the ground.</source>
      <translation>Z_MEANS=altitude 时须给出 DEM，以确定线路的离地高度。</translation>
    </message>
    <message>
      <source>Zinc</source>
      <translation>锌</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>功能区</translation>
    </message>
    <message>
      <source>Zone class</source>
      <translation>功能区类别</translation>
    </message>
    <message>
      <source>Zone class where none is given</source>
      <translation>未指定时的功能区类别</translation>
    </message>
    <message>
      <source>Zone {zone} has the meridian of the CRS.</source>
      <translation>第 {zone} 带的中央子午线与坐标系一致。</translation>
    </message>
    <message>
      <source>Zoning</source>
      <translation>声环境功能区划</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <source>[{count} in all: {ids}]</source>
      <translation>[共 {count} 个：{ids}]</translation>
    </message>
    <message>
      <source>a .eia file</source>
      <translation>.eia 文件</translation>
    </message>
    <message>
      <source>a CAD drawing</source>
      <translation>CAD 图纸</translation>
    </message>
    <message>
      <source>a CAD drawing none of whose layers has a usual name</source>
      <translation>CAD 图纸，但各图层均非常用名称</translation>
    </message>
    <message>
      <source>a DWG drawing. Save it as DXF</source>
      <translation>DWG 图纸。请另存为 DXF</translation>
    </message>
    <message>
      <source>a DXF drawing, whose name must end in .dxf</source>
      <translation>DXF 图纸，其文件名须以 .dxf 结尾</translation>
    </message>
    <message>
      <source>a DXF file</source>
      <translation>DXF 文件</translation>
    </message>
    <message>
      <source>a GeoPackage or a database that is damaged, or has no such layer</source>
      <translation>已损坏或没有该图层的 GeoPackage 或数据库</translation>
    </message>
    <message>
      <source>a Larson Davis meter's export</source>
      <translation>Larson Davis 声级计的导出文件</translation>
    </message>
    <message>
      <source>a PDF document. Ask for the table or the drawing that it was printed from</source>
      <translation>PDF 文档。请索取原始表格或图纸</translation>
    </message>
    <message>
      <source>a Rion meter's file</source>
      <translation>Rion 声级计的文件</translation>
    </message>
    <message>
      <source>a Svantek meter's export</source>
      <translation>Svantek 声级计的导出文件</translation>
    </message>
    <message>
      <source>a Svantek meter's own file. Export it from SvanPC++ as CSV</source>
      <translation>Svantek 声级计的原始文件。请用 SvanPC++ 导出为 CSV</translation>
    </message>
    <message>
      <source>a Word document. Copy its table into a workbook</source>
      <translation>Word 文档。请把其中的表格复制到工作簿</translation>
    </message>
    <message>
      <source>a binary workbook (XLSB). Save it as XLSX</source>
      <translation>二进制工作簿（XLSB）。请另存为 XLSX</translation>
    </message>
    <message>
      <source>a centreline has a gap of {gap:.1f} m at {place}, and is two lines.</source>
      <translation>中线在 {place} 处断开 {gap:.1f} m，已作为两条线。</translation>
    </message>
    <message>
      <source>a chainage such as +020 that follows a greater one was put in the next kilometre</source>
      <translation>排在较大桩号之后的 +020 一类桩号已计入下一公里</translation>
    </message>
    <message>
      <source>a chainage, such as K12+000</source>
      <translation>桩号，如 K12+000</translation>
    </message>
    <message>
      <source>a class that has no figure for one period or hour has no traffic then.</source>
      <translation>某车型在某时段没有数值，该时段按无车计。</translation>
    </message>
    <message>
      <source>a code such as EPSG:4548</source>
      <translation>坐标系代码，如 EPSG:4548</translation>
    </message>
    <message>
      <source>a comma before three digits was read as a thousands separator</source>
      <translation>三位数字前的逗号按千位分隔符读取</translation>
    </message>
    <message>
      <source>a document</source>
      <translation>文档</translation>
    </message>
    <message>
      <source>a duration such as 20:00 was read as minutes and seconds</source>
      <translation>20:00 这样的时长按“分:秒”读取</translation>
    </message>
    <message>
      <source>a file of HintCAD's</source>
      <translation>纬地（HintCAD）数据文件</translation>
    </message>
    <message>
      <source>a file on a disk, or file|layername=name</source>
      <translation>磁盘上的文件，或“文件|layername=图层名”</translation>
    </message>
    <message>
      <source>a folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <source>a height of 0 or less is unknown, and was taken as 3 m a storey.</source>
      <translation>高度不大于 0 视为未知，按每层 3 m 计。</translation>
    </message>
    <message>
      <source>a kind of file that is not read</source>
      <translation>不支持的文件类型</translation>
    </message>
    <message>
      <source>a line of dipoles</source>
      <translation>偶极子线声源</translation>
    </message>
    <message>
      <source>a line of monopoles</source>
      <translation>单极子线声源</translation>
    </message>
    <message>
      <source>a line's name or id; several are joined by +</source>
      <translation>线的名称或编号；多条线用 + 连接</translation>
    </message>
    <message>
      <source>a list of files</source>
      <translation>文件列表</translation>
    </message>
    <message>
      <source>a list of machines, with no coordinates</source>
      <translation>机械设备一览表（无坐标）</translation>
    </message>
    <message>
      <source>a list of monitoring sites, with no coordinates</source>
      <translation>监测点位一览表（无坐标）</translation>
    </message>
    <message>
      <source>a list of protected targets, with no outlines</source>
      <translation>保护目标一览表（无范围线）</translation>
    </message>
    <message>
      <source>a local grid in metres</source>
      <translation>局部坐标系（m）</translation>
    </message>
    <message>
      <source>a main road has under 1500 a lane in a whole day. If the figures are the peak hour's, write their unit as pcu/h.</source>
      <translation>干线道路每车道全日交通量不足 1500。若为高峰小时交通量，请将单位写为 pcu/h。</translation>
    </message>
    <message>
      <source>a number of minutes</source>
      <translation>分钟数</translation>
    </message>
    <message>
      <source>a number of storeys</source>
      <translation>层数</translation>
    </message>
    <message>
      <source>a one-way road, so they hold as they are</source>
      <translation>单向道路，数值不变</translation>
    </message>
    <message>
      <source>a over a tunnel, in place of the soil's</source>
      <translation>隧道段自定义系数 a</translation>
    </message>
    <message>
      <source>a picture</source>
      <translation>图片</translation>
    </message>
    <message>
      <source>a planned parcel</source>
      <translation>规划地块</translation>
    </message>
    <message>
      <source>a point before three digits was read as a decimal point</source>
      <translation>三位数字前的点按小数点读取</translation>
    </message>
    <message>
      <source>a pollutant that only some streams of a facility have counts as 0 in the others.</source>
      <translation>仅在同一设施部分废水中给出的污染物，在其余各股中按 0 计。</translation>
    </message>
    <message>
      <source>a profile by chainage</source>
      <translation>纵断面资料</translation>
    </message>
    <message>
      <source>a radius in metres</source>
      <translation>半径（m）</translation>
    </message>
    <message>
      <source>a raster</source>
      <translation>栅格</translation>
    </message>
    <message>
      <source>a result of these tools</source>
      <translation>本工具箱的计算结果</translation>
    </message>
    <message>
      <source>a sample of the paths and of a map's cells</source>
      <translation>对传播路径和网格点抽样计算</translation>
    </message>
    <message>
      <source>a shapefile that is damaged, or lacks its .shx file</source>
      <translation>已损坏或缺少 .shx 文件的 Shapefile</translation>
    </message>
    <message>
      <source>a share, such as 0.85 or 9%</source>
      <translation>比例，如 0.85 或 9%</translation>
    </message>
    <message>
      <source>a site's night is over 5 dB louder than its day. Are the two swapped?</source>
      <translation>测点夜间声级比昼间高 5 dB 以上。昼夜是否填反？</translation>
    </message>
    <message>
      <source>a size is used only where plant is vent or tower; these are point sources.</source>
      <translation>仅当 plant 为风亭或冷却塔时才使用尺寸；这些声源按点声源计算。</translation>
    </message>
    <message>
      <source>a stake table</source>
      <translation>逐桩坐标表</translation>
    </message>
    <message>
      <source>a start with no time of day was taken as midnight.</source>
      <translation>未给出时刻的开始时间按 0 时计。</translation>
    </message>
    <message>
      <source>a storey with no number counts as one</source>
      <translation>未填户数的每层按 1 户计</translation>
    </message>
    <message>
      <source>a table</source>
      <translation>表格</translation>
    </message>
    <message>
      <source>a table of measures</source>
      <translation>措施表</translation>
    </message>
    <message>
      <source>a table of straights and curves, with no coordinates</source>
      <translation>没有坐标的直线、曲线及转角表</translation>
    </message>
    <message>
      <source>a table of technical standards</source>
      <translation>主要技术标准表</translation>
    </message>
    <message>
      <source>a table whose headings are not known</source>
      <translation>表头无法识别的表格</translation>
    </message>
    <message>
      <source>a time zone was ignored, and the time was taken as the local time</source>
      <translation>已忽略时区，按当地时间计</translation>
    </message>
    <message>
      <source>a two-way road, so they are doubled</source>
      <translation>双向道路，数值加倍</translation>
    </message>
    <message>
      <source>a vibration spectrum</source>
      <translation>振动频谱</translation>
    </message>
    <message>
      <source>a web page. Open it in Excel, and save it as XLSX</source>
      <translation>网页。请用 Excel 打开后另存为 XLSX</translation>
    </message>
    <message>
      <source>a whole day</source>
      <translation>全天</translation>
    </message>
    <message>
      <source>a workbook that is damaged, or lacks its suffix</source>
      <translation>已损坏或缺少扩展名的工作簿</translation>
    </message>
    <message>
      <source>absorbing fronts</source>
      <translation>一般吸收性表面</translation>
    </message>
    <message>
      <source>after the measures</source>
      <translation>措施后</translation>
    </message>
    <message>
      <source>against the way it was drawn</source>
      <translation>与绘制方向相反</translation>
    </message>
    <message>
      <source>all comply in {zone}</source>
      <translation>{zone}区均达标</translation>
    </message>
    <message>
      <source>all points comply</source>
      <translation>各预测点均达标</translation>
    </message>
    <message>
      <source>altitude</source>
      <translation>高程</translation>
    </message>
    <message>
      <source>an AWA meter's file</source>
      <translation>爱华（AWA）声级计的文件</translation>
    </message>
    <message>
      <source>an NTi XL2's log or report</source>
      <translation>NTi XL2 的记录或报告文件</translation>
    </message>
    <message>
      <source>an alignment's elements do not add up to the length that it states.</source>
      <translation>路线各线元长度之和与其标明的长度不符。</translation>
    </message>
    <message>
      <source>an altitude of 0 is taken as not measured.</source>
      <translation>高程为 0 的点按未测处理。</translation>
    </message>
    <message>
      <source>an archive, or a damaged workbook. Unpack it, or save it again</source>
      <translation>压缩包或已损坏的工作簿。请解压或重新保存</translation>
    </message>
    <message>
      <source>an archive, which must be unpacked first</source>
      <translation>压缩包，须先解压</translation>
    </message>
    <message>
      <source>an elevation grid</source>
      <translation>高程栅格</translation>
    </message>
    <message>
      <source>an expression</source>
      <translation>表达式</translation>
    </message>
    <message>
      <source>an hour of the daytime to an hour of the night</source>
      <translation>昼间小时流量与夜间小时流量之比</translation>
    </message>
    <message>
      <source>an hour of the night has far more traffic than one of the day.</source>
      <translation>夜间小时车流量远大于昼间。</translation>
    </message>
    <message>
      <source>an older or password-protected Office or WPS file. Save its table as XLSX</source>
      <translation>旧版或加密的 Office、WPS 文件。请把表格另存为 XLSX</translation>
    </message>
    <message>
      <source>an outline, such as a boundary</source>
      <translation>范围线（如厂界、场界）</translation>
    </message>
    <message>
      <source>another drawing's external reference, or a DXF file's original</source>
      <translation>另一图纸的外部参照，或某 DXF 文件的原图</translation>
    </message>
    <message>
      <source>another value</source>
      <translation>其他数值</translation>
    </message>
    <message>
      <source>any name</source>
      <translation>任意名称</translation>
    </message>
    <message>
      <source>are spread evenly</source>
      <translation>均匀分布</translation>
    </message>
    <message>
      <source>areas of hard or soft ground</source>
      <translation>硬、软地面分区</translation>
    </message>
    <message>
      <source>articulated vehicles</source>
      <translation>汽车列车</translation>
    </message>
    <message>
      <source>as the line was drawn</source>
      <translation>与绘制方向相同</translation>
    </message>
    <message>
      <source>as the method says</source>
      <translation>按预测模式的规定</translation>
    </message>
    <message>
      <source>at site {site}, measured less modelled is {residual:+.1f} dB. Check today's traffic, the speeds and the site's place.</source>
      <translation>点位 {site} 的实测值与模型计算值相差 {residual:+.1f} dB。请核对现状交通量、车速和测点位置。</translation>
    </message>
    <message>
      <source>b over a tunnel, in place of the soil's</source>
      <translation>隧道段自定义系数 b</translation>
    </message>
    <message>
      <source>band 1</source>
      <translation>波段 1</translation>
    </message>
    <message>
      <source>band {number}</source>
      <translation>波段 {number}</translation>
    </message>
    <message>
      <source>barrier {length:g} m</source>
      <translation>声屏障 {length:g} m</translation>
    </message>
    <message>
      <source>barrier {side} {start}～{end}, {length:g} m long and {height:g} m high</source>
      <translation>{side} {start}～{end} 声屏障，长 {length:g} m，高 {height:g} m</translation>
    </message>
    <message>
      <source>barriers</source>
      <translation>声屏障</translation>
    </message>
    <message>
      <source>barriers hang in the air, with no viaduct, embankment or building under their elev, and are taken as solid down to the ground. Has the line been moved or lowered? Correct them, or give deck if they stand on a viaduct that is not in this run.</source>
      <translation>声屏障悬空：其 elev 之下没有桥梁、路堤或建筑物，计算时按落地的实体处理。线位是否已移动或降低？请改正；若其位于本次计算未包含的桥梁上，请给出 deck。</translation>
    </message>
    <message>
      <source>barriers stand in a carriageway or on a track. Has the line been moved or widened? Move them to its edge.</source>
      <translation>声屏障位于车行道内或轨道上。线位是否已移动或加宽？请将其移至边缘。</translation>
    </message>
    <message>
      <source>barriers that are off the viaduct or embankment beside them stand on the ground. Has the line been moved? Move them onto its edge, or give elev 0 if they belong on the ground.</source>
      <translation>声屏障已脱离旁边的桥梁或路堤，按立于地面计算。线位是否已移动？请将其移至桥面或路肩边缘；若确在地面，请将 elev 设为 0。</translation>
    </message>
    <message>
      <source>barriers with a height of 0 take no part.</source>
      <translation>高度为 0 的声屏障不参与计算。</translation>
    </message>
    <message>
      <source>before the measures</source>
      <translation>措施前</translation>
    </message>
    <message>
      <source>beside a row of indoor levels, other rows are not used.</source>
      <translation>已有室内振级，其他行未使用。</translation>
    </message>
    <message>
      <source>beside main-line rail</source>
      <translation>铁路干线两侧</translation>
    </message>
    <message>
      <source>beside trunk roads and urban rail</source>
      <translation>交通干线及城市轨道交通两侧</translation>
    </message>
    <message>
      <source>beyond the ends of the profile, features keep their own {field}.</source>
      <translation>纵断面范围以外的要素沿用自身的 {field}。</translation>
    </message>
    <message>
      <source>both a level and a sound power are given: bands win over level, and level over lw.</source>
      <translation>同时给出了声源声级和声功率级：有倍频带时采用倍频带，否则采用声源声级。</translation>
    </message>
    <message>
      <source>both stretches</source>
      <translation>两个区段全长</translation>
    </message>
    <message>
      <source>bridges whose design altitude is below the ground lie at ground level.</source>
      <translation>设计高程低于地面的桥梁按与地面齐平计。</translation>
    </message>
    <message>
      <source>bridges with no length are as long as their spans.</source>
      <translation>未给桥长的桥梁按孔跨之和计。</translation>
    </message>
    <message>
      <source>bridges, tunnels or other ranges</source>
      <translation>桥梁、隧道或其他分段表</translation>
    </message>
    <message>
      <source>buildings</source>
      <translation>建筑物</translation>
    </message>
    <message>
      <source>buildings only carry receptors</source>
      <translation>建筑物仅用于布点</translation>
    </message>
    <message>
      <source>buildings take their site's loudest floor. MEASURED gives each floor its own.</source>
      <translation>建筑物取其测点声级最高楼层的监测值。使用 MEASURED 可按楼层分别取值。</translation>
    </message>
    <message>
      <source>buildings with no label have no storeys.</source>
      <translation>没有注记的建筑物没有层数。</translation>
    </message>
    <message>
      <source>by band, from the ground factor</source>
      <translation>按倍频带，由地面因子计算</translation>
    </message>
    <message>
      <source>by each track's motor: dipoles if rotary, else monopoles</source>
      <translation>按各线路的电机类型：旋转电机按偶极子，其余按单极子</translation>
    </message>
    <message>
      <source>by project under hj1358, else by period</source>
      <translation>hj1358 按全项目，其余按各时段</translation>
    </message>
    <message>
      <source>by the track's parapet</source>
      <translation>按线路有无挡板</translation>
    </message>
    <message>
      <source>by their names these are schools or hospitals, but they are judged by their zone. For their stricter limit, give each an outline of its own in TARGETS.</source>
      <translation>从名称看这些是学校或医院，但目前按所在功能区评价。如需执行更严的限值，请在 TARGETS 中为其单独绘制范围。</translation>
    </message>
    <message>
      <source>c over a tunnel, in place of the soil's</source>
      <translation>隧道段自定义系数 c</translation>
    </message>
    <message>
      <source>cells that have no heading are not used.</source>
      <translation>没有表头的单元格未使用。</translation>
    </message>
    <message>
      <source>centimetres</source>
      <translation>厘米</translation>
    </message>
    <message>
      <source>centrelines</source>
      <translation>中线</translation>
    </message>
    <message>
      <source>chainage equations</source>
      <translation>断链表</translation>
    </message>
    <message>
      <source>chainage labels that belong to no centreline are not used. Is a line missing?</source>
      <translation>不属于任何中线的桩号注记未采用。是否缺少某条线？</translation>
    </message>
    <message>
      <source>chainages repeat on these tracks, so a stretch is laid and priced wherever its chainages occur. Give each feature its chain0.</source>
      <translation>这些线路的桩号有重复，减振区段在该桩号出现的各处均予铺设并计价。请为每个要素给出 chain0。</translation>
    </message>
    <message>
      <source>class shares or a day-night ratio</source>
      <translation>车型比或昼夜比</translation>
    </message>
    <message>
      <source>contours and spot heights with no Z and no label are not used.</source>
      <translation>既无 Z 值也无注记的等高线和高程点未使用。</translation>
    </message>
    <message>
      <source>contours or spot heights</source>
      <translation>等高线或高程点</translation>
    </message>
    <message>
      <source>convalescence</source>
      <translation>康复疗养区</translation>
    </message>
    <message>
      <source>d/a</source>
      <translation>d/a</translation>
    </message>
    <message>
      <source>dB</source>
      <translation>dB</translation>
    </message>
    <message>
      <source>day or night, for a reading that has no time</source>
      <translation>昼间或夜间，用于没有具体时间的读数</translation>
    </message>
    <message>
      <source>day {number:.0f}</source>
      <translation>第 {number:.0f} 天</translation>
    </message>
    <message>
      <source>deep tracks with no form count as open cuttings. Are they tunnels?</source>
      <translation>未给出 form 的深埋线路按敞开段计，是否为隧道？</translation>
    </message>
    <message>
      <source>door numbers, or anything else</source>
      <translation>门牌号或其他</translation>
    </message>
    <message>
      <source>each of the two lines</source>
      <translation>每条线各自的数值</translation>
    </message>
    <message>
      <source>each period's mean hour</source>
      <translation>各时段的平均小时流量</translation>
    </message>
    <message>
      <source>each period's whole traffic</source>
      <translation>各时段的总流量</translation>
    </message>
    <message>
      <source>earthworks are over 20 m high or 40 m deep. Is a bridge or a tunnel missing from STRUCTURES?</source>
      <translation>路堤高于 20 m 或路堑深于 40 m。STRUCTURES 中是否漏了桥梁或隧道？</translation>
    </message>
    <message>
      <source>east</source>
      <translation>华东</translation>
    </message>
    <message>
      <source>eight octave bands, by GB/T 17247.2</source>
      <translation>八个倍频带，依据 GB/T 17247.2</translation>
    </message>
    <message>
      <source>embankments, viaducts and cuttings with no elev lie at ground level.</source>
      <translation>未给出 elev 的路堤、桥梁和路堑按与地面等高计。</translation>
    </message>
    <message>
      <source>emission factors</source>
      <translation>排放因子</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>空表</translation>
    </message>
    <message>
      <source>empty, or held by another program</source>
      <translation>空文件，或正被其他程序占用</translation>
    </message>
    <message>
      <source>entities that lie over 200 km from the rest are not used.</source>
      <translation>距其余部分超过 200 km 的图元未采用。</translation>
    </message>
    <message>
      <source>equations of a line that is not given are not used.</source>
      <translation>未给出的线路的断链未使用。</translation>
    </message>
    <message>
      <source>even the top grade leaves a limit exceeded.</source>
      <translation>采用最高等级减振后仍有超标。</translation>
    </message>
    <message>
      <source>every path and every cell</source>
      <translation>计算全部传播路径和全部网格点</translation>
    </message>
    <message>
      <source>every storey</source>
      <translation>全部楼层</translation>
    </message>
    <message>
      <source>existing sites are above the top floor of their row of buildings. Check the site's place, and the buildings' storeys.</source>
      <translation>现状测点高于所在一排建筑物的顶层。请核对测点位置和建筑物层数。</translation>
    </message>
    <message>
      <source>existing sites at no target are not used. With today's traffic as a scenario named existing, they correct the model.</source>
      <translation>不在任何保护目标处的现状点未使用。将现状交通量作为名为“现状”的预测年给出后，这些点位可用于修正模型。</translation>
    </message>
    <message>
      <source>existing sites that are no louder than the background, or that no traffic reaches, correct nothing.</source>
      <translation>实测值不高于背景值或不受交通噪声影响的现状点，不用于修正。</translation>
    </message>
    <message>
      <source>existing sites with no point are not used.</source>
      <translation>没有坐标的现状点未使用。</translation>
    </message>
    <message>
      <source>features reach up to {distance:.0f} m outside {grid}, where the ground is taken as level with its edge.</source>
      <translation>要素超出 {grid} 最远 {distance:.0f} m，该处地面按其边缘高程计。</translation>
    </message>
    <message>
      <source>features tagged {tag} are no road, track or building, but are used as one.</source>
      <translation>标记为 {tag} 的要素不是道路、轨道或建筑物，但仍被使用。</translation>
    </message>
    <message>
      <source>features with an empty geometry, or one of no size, take no part.</source>
      <translation>几何图形为空或尺寸为零的要素不参与计算。</translation>
    </message>
    <message>
      <source>features with no altitude take no part.</source>
      <translation>没有高程的要素不参与计算。</translation>
    </message>
    <message>
      <source>features with no free side of 2.5 m or more get no receptor.</source>
      <translation>没有 2.5 m 以上外露立面的要素不布点。</translation>
    </message>
    <message>
      <source>features with no monitoring site keep the levels that they had.</source>
      <translation>没有对应监测点位的要素保留原有声级。</translation>
    </message>
    <message>
      <source>features with no row in scenario {name} keep the layer's values.</source>
      <translation>在预测年 {name} 中没有对应行的要素沿用图层中的值。</translation>
    </message>
    <message>
      <source>features with no {field} need it from a table of scenarios.</source>
      <translation>缺少 {field} 的要素需由预测年表提供该值。</translation>
    </message>
    <message>
      <source>first row</source>
      <translation>首排</translation>
    </message>
    <message>
      <source>floor does not raise a receptor. With no height, it is at 1.2 m.</source>
      <translation>floor 不改变预测点高度；未给出 height 时取 1.2 m。</translation>
    </message>
    <message>
      <source>flows are more than the lanes can carry. Are they a day's, not an hour's?</source>
      <translation>车流量超过车道的通行能力。是否把日交通量当作了小时车流量？</translation>
    </message>
    <message>
      <source>footprints that repeat another take no part.</source>
      <translation>重复的建筑轮廓不参与计算。</translation>
    </message>
    <message>
      <source>further rows</source>
      <translation>后排</translation>
    </message>
    <message>
      <source>g/km</source>
      <translation>g/km</translation>
    </message>
    <message>
      <source>grass or farmland</source>
      <translation>疏松地面（草地或农田）</translation>
    </message>
    <message>
      <source>h</source>
      <translation>h</translation>
    </message>
    <message>
      <source>half of each class's free speed</source>
      <translation>各车型初始运行车速的一半</translation>
    </message>
    <message>
      <source>half the design speed</source>
      <translation>设计速度的一半</translation>
    </message>
    <message>
      <source>height is far more than floors explain. Is it an altitude?</source>
      <translation>高度远大于层数所对应的值，是否为高程？</translation>
    </message>
    <message>
      <source>height is under 2 m a storey. Check height and floors.</source>
      <translation>层高不足 2 m，请检查 height 和 floors。</translation>
    </message>
    <message>
      <source>held to the limits of schools and hospitals</source>
      <translation>执行学校、医院限值</translation>
    </message>
    <message>
      <source>heritage buildings are not assessed: they are judged by velocity. Give each v_limit, v_ref and v_ref_vlz.</source>
      <translation>文物建筑应按振动速度评价，目前未作评价。请逐一填写 v_limit、v_ref 和 v_ref_vlz。</translation>
    </message>
    <message>
      <source>hidden entities of “{name}”</source>
      <translation>“{name}”中隐藏的图元</translation>
    </message>
    <message>
      <source>hidden sheet “{name}”</source>
      <translation>隐藏的工作表“{name}”</translation>
    </message>
    <message>
      <source>homes, schools and hospitals</source>
      <translation>居住、文教、医疗区</translation>
    </message>
    <message>
      <source>hourly flows disagree with the daily traffic, and are used in its place.</source>
      <translation>小时流量与日交通量不一致，采用小时流量。</translation>
    </message>
    <message>
      <source>hourly weather</source>
      <translation>逐时气象资料</translation>
    </message>
    <message>
      <source>hours that are counted more than once, as on several days, are averaged.</source>
      <translation>重复观测的时段（如多日观测）取平均值。</translation>
    </message>
    <message>
      <source>hours with no number under “{heading}” have no trains.</source>
      <translation>“{heading}”列未填数字的时段按无列车计。</translation>
    </message>
    <message>
      <source>households are more than the floor area can hold.</source>
      <translation>户数超过建筑面积所能容纳的数量。</translation>
    </message>
    <message>
      <source>in Z, or else in labels</source>
      <translation>取 Z 值，没有时取注记</translation>
    </message>
    <message>
      <source>in a program's own binary format. Export it from that program</source>
      <translation>某软件专用的二进制格式。请从该软件导出</translation>
    </message>
    <message>
      <source>in labels</source>
      <translation>取注记</translation>
    </message>
    <message>
      <source>in {zone}, {day} exceed by day and {night} by night, by {span} dB(A)</source>
      <translation>{zone}区昼间超标 {day} 处、夜间超标 {night} 处，超标 {span} dB(A)</translation>
    </message>
    <message>
      <source>indoors</source>
      <translation>室内</translation>
    </message>
    <message>
      <source>industry</source>
      <translation>工业区</translation>
    </message>
    <message>
      <source>intersection points with no radius stay sharp corners.</source>
      <translation>没有半径的交点按折点处理。</translation>
    </message>
    <message>
      <source>invalid polygons were repaired.</source>
      <translation>无效多边形已修复。</translation>
    </message>
    <message>
      <source>it calls {names}. An assessment holds data, and takes only arithmetic, text and conditions.</source>
      <translation>调用了 {names}。评价文件只保存数据，表达式仅限算术、文本和条件运算。</translation>
    </message>
    <message>
      <source>it counts “{name}” as {theirs:g} pcu, but the standard's {ours:g} is used.</source>
      <translation>表中“{name}”的折算系数为 {theirs:g}，计算采用导则的 {ours:g}。</translation>
    </message>
    <message>
      <source>it has no CRS, and was taken to be in {crs}.</source>
      <translation>没有坐标系，按 {crs} 处理。</translation>
    </message>
    <message>
      <source>it has no chainages, and is not used.</source>
      <translation>没有桩号，未使用。</translation>
    </message>
    <message>
      <source>it has no point at these receptors, so their levels leave out its sources. If those are heard there, make both runs on the same RECEPTORS.</source>
      <translation>该图层在这些预测点处没有结果，其声级未计入该图层的声源。如这些预测点受其影响，请用同一个 RECEPTORS 图层进行两次计算。</translation>
    </message>
    <message>
      <source>it has no point for some sites of the log.</source>
      <translation>缺少监测记录中部分点位的点。</translation>
    </message>
    <message>
      <source>it has no receptor at some monitoring sites.</source>
      <translation>在部分监测点位处没有预测点。</translation>
    </message>
    <message>
      <source>it has no shares for {year}, which has the roads' own.</source>
      <translation>表中没有 {year} 的车型比，该年采用道路自身的车型比。</translation>
    </message>
    <message>
      <source>it has several CAD layers, and all are used: {names}. Filter it to those that are meant.</source>
      <translation>含有多个 CAD 图层，且全部被使用：{names}。请筛选出需要的图层。</translation>
    </message>
    <message>
      <source>it has {total:g} households, but its buildings have {own:g}, which hold.</source>
      <translation>保护目标填写了 {total:g} 户，而其建筑合计 {own:g} 户，以建筑的户数为准。</translation>
    </message>
    <message>
      <source>it holds whole numbers from 0 to 255. Is it a shaded picture?</source>
      <translation>其值都是 0～255 的整数。是否为晕渲图？</translation>
    </message>
    <message>
      <source>it is a DWG file, which GDAL reads only in part. Blocks, splines, external references, the last arc or side of a polyline and its altitude may be missing, and frozen layers are read. Compare the result with the drawing, or save it as DXF.</source>
      <translation>这是 DWG 文件，GDAL 只能读出一部分。图块、样条曲线、外部参照、多段线的最后一段及其标高可能缺失，冻结的图层也会读入。请将结果与图纸核对，或另存为 DXF。</translation>
    </message>
    <message>
      <source>it is converted already, or comes from a drawing, so DATUM is not used.</source>
      <translation>该图层已纠偏或来自图纸，不使用 DATUM。</translation>
    </message>
    <message>
      <source>it is converted from {datum}, which moves it by {distance:.0f} m.</source>
      <translation>已由 {datum} 纠偏，移动了 {distance:.0f} m。</translation>
    </message>
    <message>
      <source>it is empty, or none of its features is selected.</source>
      <translation>图层为空，或未选中任何要素。</translation>
    </message>
    <message>
      <source>it is given for both directions, and was halved</source>
      <translation>给出的是双向值，已减半</translation>
    </message>
    <message>
      <source>it is given for one direction, and was doubled</source>
      <translation>给出的是单向值，已加倍</translation>
    </message>
    <message>
      <source>it is in format {found}, and this version reads up to {known}. Update EIA Toolbox.</source>
      <translation>文件格式为第 {found} 版，本版本最高支持第 {known} 版。请升级插件。</translation>
    </message>
    <message>
      <source>it is no assessment, since it lacks "format": 1.</source>
      <translation>缺少 "format": 1，不是评价文件。</translation>
    </message>
    <message>
      <source>it is no part of a trunk road</source>
      <translation>不属于交通干线</translation>
    </message>
    <message>
      <source>it is not JSON, at line {line}, column {column}. Look there for a missing or a spare comma, for Chinese punctuation, or for a path with \ in place of /.</source>
      <translation>第 {line} 行第 {column} 列不符合 JSON 格式。请检查该处是否缺少或多出逗号、使用了中文标点，或路径中把 / 写成了 \。</translation>
    </message>
    <message>
      <source>it is not text in UTF-8. Save it again in that encoding.</source>
      <translation>不是 UTF-8 编码的文本，请以该编码另存。</translation>
    </message>
    <message>
      <source>it is over 10 MB, and so is no assessment.</source>
      <translation>文件超过 10 MB，不是评价文件。</translation>
    </message>
    <message>
      <source>it is part of a trunk road</source>
      <translation>属于交通干线</translation>
    </message>
    <message>
      <source>it is read as {format}.</source>
      <translation>按{format}读取。</translation>
    </message>
    <message>
      <source>it is read by GDAL, which cannot see per cent formats, merged cells, hidden rows, durations or the 1904 date system. Check those, or give a whole XLSX file.</source>
      <translation>由 GDAL 读取，无法识别百分比格式、合并单元格、隐藏行、时长和 1904 日期系统。请核对这些内容，或提供完整的 XLSX 文件。</translation>
    </message>
    <message>
      <source>it is selected, edited or filtered in QGIS, whose reader shows frozen layers and drops external references and some splines. Give the file itself, or use importdrawing.</source>
      <translation>该图层在 QGIS 中经过选择、编辑或筛选，而 QGIS 会读入冻结的图层，并丢失外部参照和部分样条曲线。请直接给定文件，或使用 importdrawing。</translation>
    </message>
    <message>
      <source>it is too fine for a scene of this size, and was averaged to {cell:.1f} m.</source>
      <translation>分辨率对此范围而言过高，已平均至 {cell:.1f} m。</translation>
    </message>
    <message>
      <source>it lacks receptors that another layer has, and adds nothing there.</source>
      <translation>缺少其他图层中的部分预测点，在这些点不计贡献。</translation>
    </message>
    <message>
      <source>it lies far outside the area of {crs}, at ({x:.0f}, {y:.0f}). Check its CRS and any zone prefix.</source>
      <translation>位于 ({x:.0f}, {y:.0f})，远在 {crs} 的适用范围之外。请检查坐标系和带号。</translation>
    </message>
    <message>
      <source>it names EPSG:{code}. Give that as CRS, if the other layers differ.</source>
      <translation>文件注明 EPSG:{code}。如与其他图层不同，请将其填入 CRS。</translation>
    </message>
    <message>
      <source>it names no unit, and is taken to be in metres.</source>
      <translation>文件未注明单位，按米计。</translation>
    </message>
    <message>
      <source>its Z is mostly {height:+.0f} m from the ground. Are Z and the grid both altitudes in metres?</source>
      <translation>其 Z 值大多与地面相差 {height:+.0f} m。Z 值和高程栅格是否都是以米计的高程？</translation>
    </message>
    <message>
      <source>its Z values, such as {z:g}, are not used, and it has no field {field}. Z_MEANS applies only to roads and tracks.</source>
      <translation>其 Z 值（如 {z:g}）未使用，图层也没有字段 {field}。Z_MEANS 只用于道路和轨道。</translation>
    </message>
    <message>
      <source>its altitudes spread so far that the grid has cells of {cell} m. Is one astray?</source>
      <translation>高程点分布过广，网格边长达 {cell} m。是否有点位错误？</translation>
    </message>
    <message>
      <source>its cells are {cell:.0f} m wide, too coarse to show the ground here.</source>
      <translation>像元宽 {cell:.0f} m，过粗，不能反映此处的地形。</translation>
    </message>
    <message>
      <source>its high end</source>
      <translation>上限</translation>
    </message>
    <message>
      <source>its low end</source>
      <translation>下限</translation>
    </message>
    <message>
      <source>its middle</source>
      <translation>中值</translation>
    </message>
    <message>
      <source>its other sources were not modelled at the existing sites, so the sum's existing level may be too high. Run it again with the same MEASURED.</source>
      <translation>未计算其中其他声源在现状测点处的声级，叠加结果的现状值可能偏高。请用同一 MEASURED 重新计算。</translation>
    </message>
    <message>
      <source>its record is lost, so its settings are unknown.</source>
      <translation>运行记录已丢失，计算参数未知。</translation>
    </message>
    <message>
      <source>its title gives the unit {unit}, which fits none of its columns and is not used.</source>
      <translation>标题给出的单位 {unit} 不适用于任何一列，未使用。</translation>
    </message>
    <message>
      <source>kinds that are no vent shaft or cooling tower were read as point sources</source>
      <translation>不属于风亭或冷却塔的类型按点声源读取</translation>
    </message>
    <message>
      <source>km/h</source>
      <translation>km/h</translation>
    </message>
    <message>
      <source>labels</source>
      <translation>注记</translation>
    </message>
    <message>
      <source>labels of buildings that stand in no outline are not used.</source>
      <translation>不在任何轮廓内的建筑物注记未使用。</translation>
    </message>
    <message>
      <source>labels that cannot be read give no storeys. Write them as 砖2 or 混6+1.</source>
      <translation>无法识别的注记不能给出层数。请写成 砖2 或 混6+1。</translation>
    </message>
    <message>
      <source>large vehicles</source>
      <translation>大型车</translation>
    </message>
    <message>
      <source>large, medium, small</source>
      <translation>大、中、小</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>不采用</translation>
    </message>
    <message>
      <source>limits are exceeded by tracks that are not the project's.</source>
      <translation>不属于本项目的线路引起超标。</translation>
    </message>
    <message>
      <source>limits are still exceeded in other scenarios.</source>
      <translation>在其他预测年中仍有超标。</translation>
    </message>
    <message>
      <source>line ends that are 0.5 to 3 m from another do not join it.</source>
      <translation>与其他线相距 0.5～3 m 的端点未与之相接。</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>线</translation>
    </message>
    <message>
      <source>lines on the buildings' layers that close no outline are not used.</source>
      <translation>建筑物图层上围不成轮廓的线未使用。</translation>
    </message>
    <message>
      <source>lines that are not square to the source have their distances along the line.</source>
      <translation>与声源不垂直的断面线，其距离沿断面线量取。</translation>
    </message>
    <message>
      <source>lines that are tagged as something else take no part.</source>
      <translation>标签表明是其他地物的线不参与计算。</translation>
    </message>
    <message>
      <source>lines that repeat another are counted twice.</source>
      <translation>重复的线被计算两次。</translation>
    </message>
    <message>
      <source>lines that run side by side in one direction are two roads, and spread by 15 lg. If they are one road's carriageways, reverse one, or set law to 10lg.</source>
      <translation>同向并行的线按两条道路计，按 15 lg 衰减。若是同一道路的左右两幅，请将其中一条反向，或把 law 设为 10lg。</translation>
    </message>
    <message>
      <source>lines that run through a building are not screened by it.</source>
      <translation>穿过建筑物的线不受该建筑物遮挡。</translation>
    </message>
    <message>
      <source>lines whose Z is 0 throughout take their height from elev.</source>
      <translation>Z 值全为 0 的线按 elev 取高度。</translation>
    </message>
    <message>
      <source>lines whose layer is not 0, but that are no tunnel or bridge, lie at elev.</source>
      <translation>layer 不为 0 但不是隧道或桥梁的线按 elev 取高度。</translation>
    </message>
    <message>
      <source>lines with no field that says what they are</source>
      <translation>线图层，但没有可判明用途的字段</translation>
    </message>
    <message>
      <source>lines with no known Z take their height from elev.</source>
      <translation>没有 Z 值的线按 elev 取高度。</translation>
    </message>
    <message>
      <source>lines with no row in {table} keep their own values.</source>
      <translation>在 {table} 中没有对应行的线保留其原有取值。</translation>
    </message>
    <message>
      <source>long and short chains differ from their equations, which hold.</source>
      <translation>长链、短链长度与断链等式不符，以等式为准。</translation>
    </message>
    <message>
      <source>lw is not the A-weighted sum of the bands, which were used.</source>
      <translation>lw 与各倍频带的 A 计权合成值不符，已采用倍频带数据。</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>m/s</translation>
    </message>
    <message>
      <source>machines or plant</source>
      <translation>施工机械或设备声源</translation>
    </message>
    <message>
      <source>measurements that are not A-weighted are not used.</source>
      <translation>非 A 计权的测量结果未采用。</translation>
    </message>
    <message>
      <source>medium vehicles</source>
      <translation>中型车</translation>
    </message>
    <message>
      <source>metres</source>
      <translation>米</translation>
    </message>
    <message>
      <source>mg/(s·m)</source>
      <translation>mg/(s·m)</translation>
    </message>
    <message>
      <source>mg/L</source>
      <translation>mg/L</translation>
    </message>
    <message>
      <source>mg/m³</source>
      <translation>mg/m³</translation>
    </message>
    <message>
      <source>middle chainages that lie outside their structures are not used.</source>
      <translation>中心桩号不在构造物范围内，未使用。</translation>
    </message>
    <message>
      <source>millimetres</source>
      <translation>毫米</translation>
    </message>
    <message>
      <source>min</source>
      <translation>min</translation>
    </message>
    <message>
      <source>mixed</source>
      <translation>居住、商业、工业混杂区</translation>
    </message>
    <message>
      <source>mm/s</source>
      <translation>mm/s</translation>
    </message>
    <message>
      <source>monitoring sites</source>
      <translation>监测点位</translation>
    </message>
    <message>
      <source>m²</source>
      <translation>m²</translation>
    </message>
    <message>
      <source>m³/a</source>
      <translation>m³/a</translation>
    </message>
    <message>
      <source>m³/d</source>
      <translation>m³/d</translation>
    </message>
    <message>
      <source>neither: both sides have half the traffic</source>
      <translation>不区分：两侧各占一半</translation>
    </message>
    <message>
      <source>new barriers name no target of this run, and are counted for the nearest.</source>
      <translation>新建声屏障所填的保护目标不在本次计算中，已计入最近的保护目标。</translation>
    </message>
    <message>
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <source>no altitudes are known, so heights are drawn over flat ground</source>
      <translation>无高程资料，按平坦地面画出相对高度</translation>
    </message>
    <message>
      <source>no building was recognised. Name their CAD layers in BUILDING_LAYERS.</source>
      <translation>没有识别出建筑物。请在 BUILDING_LAYERS 中给出其 CAD 图层。</translation>
    </message>
    <message>
      <source>no fields</source>
      <translation>无字段</translation>
    </message>
    <message>
      <source>no line: the rows are not used</source>
      <translation>不对应任何线：这些行不采用</translation>
    </message>
    <message>
      <source>no table gives {field} for {range}, where it is taken as linear.</source>
      <translation>{range} 没有表格给出 {field}，按线性内插。</translation>
    </message>
    <message>
      <source>no traffic</source>
      <translation>无交通量</translation>
    </message>
    <message>
      <source>no traffic is given</source>
      <translation>未给出车流量</translation>
    </message>
    <message>
      <source>no train</source>
      <translation>无列车</translation>
    </message>
    <message>
      <source>no value is given for {pollutant}, so its limit is not used.</source>
      <translation>未给出 {pollutant} 的值，其标准值未使用。</translation>
    </message>
    <message>
      <source>no workbook, or one that is damaged or encrypted</source>
      <translation>非工作簿文件，或已损坏、加密的工作簿</translation>
    </message>
    <message>
      <source>noise zones</source>
      <translation>声环境功能区</translation>
    </message>
    <message>
      <source>none of its rows is for a line of the route.</source>
      <translation>没有任何一行属于本路线。</translation>
    </message>
    <message>
      <source>none of them</source>
      <translation>无</translation>
    </message>
    <message>
      <source>none: each row must give its own</source>
      <translation>无：各行须自行给出</translation>
    </message>
    <message>
      <source>north</source>
      <translation>华北</translation>
    </message>
    <message>
      <source>north-east and north-west</source>
      <translation>东北、西北</translation>
    </message>
    <message>
      <source>not counted</source>
      <translation>不计</translation>
    </message>
    <message>
      <source>not judged by night</source>
      <translation>不评价夜间</translation>
    </message>
    <message>
      <source>not part of the project</source>
      <translation>非本工程</translation>
    </message>
    <message>
      <source>not the project's</source>
      <translation>非本项目</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>不使用</translation>
    </message>
    <message>
      <source>not used by night</source>
      <translation>夜间不使用</translation>
    </message>
    <message>
      <source>notes seem to give {field}, which is not read from them. Add that field.</source>
      <translation>备注中似乎写有 {field}，但程序不从备注中读取。请增加该字段。</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>均不修正</translation>
    </message>
    <message>
      <source>nowhere</source>
      <translation>不取</translation>
    </message>
    <message>
      <source>numbers from {least:g} to {most:g}, separated by commas</source>
      <translation>{least:g}～{most:g} 的数值，以逗号分隔</translation>
    </message>
    <message>
      <source>on {section} the speed of small vehicles falls from {before} to {after} km/h</source>
      <translation>{section}小型车车速由 {before} km/h 降至 {after} km/h</translation>
    </message>
    <message>
      <source>one file</source>
      <translation>一个文件</translation>
    </message>
    <message>
      <source>one for each 3.75 m of width</source>
      <translation>每 3.75 m 宽度一条车道</translation>
    </message>
    <message>
      <source>one level that spans the day and the night counts for both.</source>
      <translation>跨越昼夜的单个声级同时计入昼间和夜间。</translation>
    </message>
    <message>
      <source>one parapet is put on viaducts and on the ground alike. If only the viaducts have it, give PARAPET=“viaduct: {height:g}”.</source>
      <translation>同一护栏高度同时用于桥梁段和路基段。若仅桥梁设有护栏，请填写 PARAPET=“桥梁：{height:g}”。</translation>
    </message>
    <message>
      <source>only one option can be chosen.</source>
      <translation>只能有一个推荐方案。</translation>
    </message>
    <message>
      <source>only the table of limits</source>
      <translation>仅用自定义限值表</translation>
    </message>
    <message>
      <source>only the worst</source>
      <translation>仅最不利楼层</translation>
    </message>
    <message>
      <source>other roads</source>
      <translation>其他道路</translation>
    </message>
    <message>
      <source>outlines of protected targets</source>
      <translation>保护目标范围</translation>
    </message>
    <message>
      <source>outside {least:g} to {most:g} km/h, emission factors are held at the end value.</source>
      <translation>车速超出 {least:g}～{most:g} km/h 时，排放因子取端点值。</translation>
    </message>
    <message>
      <source>over the roofs along each ray</source>
      <translation>沿各声线计算屋顶绕射</translation>
    </message>
    <message>
      <source>pH</source>
      <translation>pH</translation>
    </message>
    <message>
      <source>pH has no removal rate. Give out_ph.</source>
      <translation>pH 没有去除率。请给出 out_ph。</translation>
    </message>
    <message>
      <source>pH has no unit, and is that of the worst stream.</source>
      <translation>pH 无量纲，取最不利的一股废水。</translation>
    </message>
    <message>
      <source>pH has none</source>
      <translation>pH 不计平均值</translation>
    </message>
    <message>
      <source>pH needs a limit on each side of 7, such as 6~9.</source>
      <translation>pH 的限值须分别位于 7 的两侧，如 6~9。</translation>
    </message>
    <message>
      <source>passenger-car units</source>
      <translation>标准车当量（pcu）</translation>
    </message>
    <message>
      <source>paving or water</source>
      <translation>坚实地面（铺装或水面）</translation>
    </message>
    <message>
      <source>pcu/d</source>
      <translation>pcu/d</translation>
    </message>
    <message>
      <source>pcu/h</source>
      <translation>pcu/h</translation>
    </message>
    <message>
      <source>peak at 21.5°</source>
      <translation>最大值在 21.5°</translation>
    </message>
    <message>
      <source>peak at 31°</source>
      <translation>最大值在 31°</translation>
    </message>
    <message>
      <source>plain text, with no geometry that QGIS knows</source>
      <translation>纯文本，其中没有 QGIS 能识别的几何图形</translation>
    </message>
    <message>
      <source>planned parcels with no building are not assessed. Place receptors on them, with PARCELS in the tool that places receptors, and give those as RECEPTORS.</source>
      <translation>没有建筑的规划地块未作评价。请在布设预测点的工具中通过 PARCELS 布点，再将其作为 RECEPTORS 输入。</translation>
    </message>
    <message>
      <source>points</source>
      <translation>点</translation>
    </message>
    <message>
      <source>points with no field that says what they are</source>
      <translation>点图层，但没有可判明用途的字段</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>面</translation>
    </message>
    <message>
      <source>printed angles differ from those that the coordinates give. Check those rows.</source>
      <translation>表中的转角与按坐标算得的不符，请核对这些行。</translation>
    </message>
    <message>
      <source>printed chainages that do not fit the curves are not used. Check those rows.</source>
      <translation>表中与曲线不符的桩号未使用，请核对这些行。</translation>
    </message>
    <message>
      <source>printed gradients do not lead to these grade points. Check their altitudes and chainages, unless an equation lies before them.</source>
      <translation>表列纵坡与这些变坡点不符。若其前无断链，请核对其高程和桩号。</translation>
    </message>
    <message>
      <source>printed lengths do not fit their vertical curves, which follow the radii.</source>
      <translation>表中的曲线要素与竖曲线不符，已按半径计算。</translation>
    </message>
    <message>
      <source>radii of under 10 m are unusual. Check them, and their unit.</source>
      <translation>小于 10 m 的半径不常见，请核对数值和单位。</translation>
    </message>
    <message>
      <source>read by an earlier run</source>
      <translation>已在此前的运行中读取</translation>
    </message>
    <message>
      <source>reading and checking the inputs</source>
      <translation>读取并检查输入数据</translation>
    </message>
    <message>
      <source>readings indoors give no background and no existing level.</source>
      <translation>室内监测值不用作背景值或现状值。</translation>
    </message>
    <message>
      <source>readings with trains passing on an older railway are not judged. GB 3096 limits only the level with no train there.</source>
      <translation>既有铁路两侧有列车通过的监测值不作评价。GB 3096 在此只规定不通过列车时的限值。</translation>
    </message>
    <message>
      <source>receptors</source>
      <translation>预测点</translation>
    </message>
    <message>
      <source>receptors inside a building get no level.</source>
      <translation>位于建筑物内部的预测点无预测值。</translation>
    </message>
    <message>
      <source>receptors outside all the targets are in none.</source>
      <translation>位于各保护目标范围以外的预测点不归入任何目标。</translation>
    </message>
    <message>
      <source>receptors that exceed, but are in no target, get no measure.</source>
      <translation>超标但不属于任何保护目标的预测点未设措施。</translation>
    </message>
    <message>
      <source>receptors with no geometry get no level.</source>
      <translation>没有几何图形的预测点无预测值。</translation>
    </message>
    <message>
      <source>reflecting fronts</source>
      <translation>反射面</translation>
    </message>
    <message>
      <source>results of noise monitoring</source>
      <translation>噪声监测结果</translation>
    </message>
    <message>
      <source>roads among tracks, and tracks among roads, are not used. Prepare them apart.</source>
      <translation>轨道中混入的道路、道路中混入的轨道均未采用。请分别整理。</translation>
    </message>
    <message>
      <source>roads with no day flows are silent by day.</source>
      <translation>未给出昼间流量的道路昼间不计噪声。</translation>
    </message>
    <message>
      <source>roads with no night flows are silent by night.</source>
      <translation>未给出夜间流量的道路夜间不计噪声。</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>第 {row} 行</translation>
    </message>
    <message>
      <source>row {row} heads the rows below it: {text}</source>
      <translation>第 {row} 行是其下各行的分组标题：{text}</translation>
    </message>
    <message>
      <source>row {row} is a total or a note, and is skipped: {text}</source>
      <translation>第 {row} 行是合计或注释，已跳过：{text}</translation>
    </message>
    <message>
      <source>rows</source>
      <translation>数据行</translation>
    </message>
    <message>
      <source>rows marked “{mark}” are no intervals, and are skipped.</source>
      <translation>标为“{mark}”的行不是测量时段，已跳过。</translation>
    </message>
    <message>
      <source>rows of a scenario that this run does not have are not used.</source>
      <translation>不属于本次计算预测年的行未使用。</translation>
    </message>
    <message>
      <source>rows that are hidden in the sheet are not used.</source>
      <translation>工作表中隐藏的行未使用。</translation>
    </message>
    <message>
      <source>rows that are no one-third-octave band from 16 to 200 Hz are not used.</source>
      <translation>不属于 16～200 Hz 1/3 倍频程的行未使用。</translation>
    </message>
    <message>
      <source>rows whose id is on no feature of {layer} are not used.</source>
      <translation>id 不在 {layer} 中的行未使用。</translation>
    </message>
    <message>
      <source>rows whose time is not in their period count by their time.</source>
      <translation>时间与所填时段不符的行按时间计。</translation>
    </message>
    <message>
      <source>rows whose track or chainages match no track are not used.</source>
      <translation>线路或桩号无法匹配的行未使用。</translation>
    </message>
    <message>
      <source>rows with no floor were given that of the row above.</source>
      <translation>未填楼层的行沿用上一行的楼层。</translation>
    </message>
    <message>
      <source>rows with no level count as time that was not measured.</source>
      <translation>没有声级的行按未监测时段计。</translation>
    </message>
    <message>
      <source>rows with no site were given that of the row above.</source>
      <translation>未填写点位的行沿用上一行的点位。</translation>
    </message>
    <message>
      <source>rows with one Lmax for the day and the night have it judged as the night's. If it is not, head it 昼间Lmax.</source>
      <translation>昼、夜共用一个 Lmax 的行，按夜间 Lmax 评价。如不是夜间值，请将列名改为“昼间Lmax”。</translation>
    </message>
    <message>
      <source>rows with the same id or name were mixed as one facility.</source>
      <translation>id 或名称相同的行已按同一设施混合计算。</translation>
    </message>
    <message>
      <source>running times that are not written as 4:30-23:30 are not used. Give hrs_day and hrs_night.</source>
      <translation>未按 4:30-23:30 格式填写的运行时段未采用。请给出 hrs_day 和 hrs_night。</translation>
    </message>
    <message>
      <source>samples with no value are not passed.</source>
      <translation>没有监测值的水样不判定为达标。</translation>
    </message>
    <message>
      <source>second row</source>
      <translation>第二排</translation>
    </message>
    <message>
      <source>sections' lengths differ from their chainages, which hold. Check those rows.</source>
      <translation>路段里程与起讫桩号不符，以桩号为准。请核对这些行。</translation>
    </message>
    <message>
      <source>sensitive buildings in the corridor lie in no target, and so are left out. Add them to TARGETS, or set sensitive to no.</source>
      <translation>评价范围内有敏感建筑不属于任何保护目标，未纳入评价。请将其补入 TARGETS，或将 sensitive 设为“否”。</translation>
    </message>
    <message>
      <source>sheet “{name}”</source>
      <translation>工作表“{name}”</translation>
    </message>
    <message>
      <source>side roads with no chainage take that of the main line beside them.</source>
      <translation>没有桩号的辅路采用其旁主线的桩号。</translation>
    </message>
    <message>
      <source>side roads, ramps and link roads have the main line's lanes, width and speed. Give their own in a table with a row for each road.</source>
      <translation>辅路、匝道或连接线的车道数、宽度和车速与主线相同。请用每条道路一行的表格分别给出。</translation>
    </message>
    <message>
      <source>sites have readings shorter than GB 3096 asks: 20 minutes beside a road, an hour beside a railway, 10 minutes elsewhere.</source>
      <translation>测点的监测时长短于 GB 3096 的规定：道路两侧 20 min，铁路两侧 1 h，其他区域 10 min。</translation>
    </message>
    <message>
      <source>sites in class 4b comply by night only if the railway was approved from 2011. Say which in a column old_rail, or by OLD_RAILWAY.</source>
      <translation>4b 类区的测点仅在铁路于 2011 年起批复时夜间才达标。请在 old_rail 列或 OLD_RAILWAY 中注明。</translation>
    </message>
    <message>
      <source>sites in the strip of a line that is yet to be built are judged without that strip. If the line is there today, give its traffic as a scenario named existing, or set its field built.</source>
      <translation>位于未建线路 4a 类区范围内的测点，不按该 4a 类区评价。如线路现状已存在，请给出其现状交通量，年份写作“现状”，或填写“已建成”字段。</translation>
    </message>
    <message>
      <source>sites inside a building are taken 1 m outside its nearest wall.</source>
      <translation>位于建筑轮廓内的点位，按最近外墙以外 1 m 计。</translation>
    </message>
    <message>
      <source>sites that are not in the log are not used.</source>
      <translation>监测记录中没有的点位未使用。</translation>
    </message>
    <message>
      <source>sites with an incomplete day or night are not passed for that day.</source>
      <translation>昼间或夜间数据不完整的点位，当天不判定为达标。</translation>
    </message>
    <message>
      <source>small vehicles</source>
      <translation>小型车</translation>
    </message>
    <message>
      <source>small, medium, large</source>
      <translation>小、中、大</translation>
    </message>
    <message>
      <source>soil layers</source>
      <translation>土层资料</translation>
    </message>
    <message>
      <source>some characters could not be decoded, so save the file as UTF-8</source>
      <translation>部分字符无法解码，请将文件另存为 UTF-8 编码</translation>
    </message>
    <message>
      <source>some entities cannot be read, and are missing. They are damaged, or are a design program's own objects: explode those in that program, and save the drawing again.</source>
      <translation>部分图元无法读取，已缺失。它们已损坏，或是设计软件的自定义对象：请在该软件中分解后重新保存图纸。</translation>
    </message>
    <message>
      <source>some features take their levels from an incomplete day or night.</source>
      <translation>部分要素的声级取自不完整的昼间或夜间监测数据。</translation>
    </message>
    <message>
      <source>some sites have no day, or no night, with 10 minutes measured.</source>
      <translation>部分点位的昼间或夜间监测时长不足 10 min。</translation>
    </message>
    <message>
      <source>sources</source>
      <translation>座</translation>
    </message>
    <message>
      <source>sources that are not in the vibration table take no part.</source>
      <translation>不在振动源强表中的机械不参与计算。</translation>
    </message>
    <message>
      <source>sources within a footprint count as in the open, unless indoor is yes.</source>
      <translation>位于建筑轮廓内的声源按室外声源计算，除非 indoor 填“是”。</translation>
    </message>
    <message>
      <source>south</source>
      <translation>华南</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>西南</translation>
    </message>
    <message>
      <source>speed is over 120 km/h, beyond the range of the speed correction.</source>
      <translation>速度超过 120 km/h，超出速度修正的适用范围。</translation>
    </message>
    <message>
      <source>spirals of other kinds are drawn as clothoids.</source>
      <translation>其他类型的缓和曲线按回旋线绘制。</translation>
    </message>
    <message>
      <source>stakes with no coordinates do not shape the line.</source>
      <translation>没有坐标的桩不参与生成中线。</translation>
    </message>
    <message>
      <source>stand nearest to each receptor</source>
      <translation>位于距各预测点最近处</translation>
    </message>
    <message>
      <source>still to be typed: {name}, {why}.</source>
      <translation>尚需填写：{name}，即{why}。</translation>
    </message>
    <message>
      <source>storeys</source>
      <translation>层数</translation>
    </message>
    <message>
      <source>streams of wastewater</source>
      <translation>污水资料</translation>
    </message>
    <message>
      <source>streams with no kind and no concentration are not passed.</source>
      <translation>既无类别也无浓度的废水不判定为达标。</translation>
    </message>
    <message>
      <source>stretches at grade that the profile puts over 1 m up or down are earthworks.</source>
      <translation>纵断面填挖高度超过 1 m 的地面段，按路堤或路堑处理。</translation>
    </message>
    <message>
      <source>structure: {kinds}</source>
      <translation>结构：{kinds}</translation>
    </message>
    <message>
      <source>surface {area:.0f} m²</source>
      <translation>路面 {area:.0f} m²</translation>
    </message>
    <message>
      <source>t</source>
      <translation>t</translation>
    </message>
    <message>
      <source>t/a</source>
      <translation>t/a</translation>
    </message>
    <message>
      <source>targets have no background: no background site is named, or has a point.</source>
      <translation>下列保护目标没有背景值：既未指定背景点，也没有带坐标的背景点。</translation>
    </message>
    <message>
      <source>targets outside the corridor are not assessed. Widen CORRIDOR to take them in.</source>
      <translation>位于评价范围以外的保护目标未评价。如需评价，请加大 CORRIDOR。</translation>
    </message>
    <message>
      <source>targets take their background from their own site, whose role is existing. If it hears a road that is to be rebuilt, that road counts twice: give today's traffic as a scenario named existing.</source>
      <translation>保护目标的背景值取自其自有的现状测点。如该测点受拟改建道路影响，该道路会被重复计入：请给出现状交通量，年份写作“现状”。</translation>
    </message>
    <message>
      <source>targets that share a name are numbered.</source>
      <translation>同名的保护目标已加序号区分。</translation>
    </message>
    <message>
      <source>targets with no households are counted by their floor area (HOME_AREA).</source>
      <translation>未填户数的保护目标按 HOME_AREA 折合户数。</translation>
    </message>
    <message>
      <source>targets with no receptor are not assessed.</source>
      <translation>没有预测点的保护目标未评价。</translation>
    </message>
    <message>
      <source>targets with no sensitive building are not assessed.</source>
      <translation>范围内没有敏感建筑的保护目标未评价。</translation>
    </message>
    <message>
      <source>terrain</source>
      <translation>地形</translation>
    </message>
    <message>
      <source>text and other shapes on the CAD layer “{name}”</source>
      <translation>CAD 图层“{name}”上的文字和其他图形</translation>
    </message>
    <message>
      <source>text, a number, true or false, or a list of those</source>
      <translation>文本、数值、true 或 false，或它们的列表</translation>
    </message>
    <message>
      <source>that building's</source>
      <translation>属于该建筑物</translation>
    </message>
    <message>
      <source>the A-weighted formula</source>
      <translation>A 声级简化公式</translation>
    </message>
    <message>
      <source>the CAD layer “{name}”</source>
      <translation>CAD 图层“{name}”</translation>
    </message>
    <message>
      <source>the VLzmax in dB where the spectrum was measured</source>
      <translation>频谱测点处的 VLzmax（dB）</translation>
    </message>
    <message>
      <source>the background, bg_ld and bg_ln</source>
      <translation>背景值 bg_ld、bg_ln</translation>
    </message>
    <message>
      <source>the buildings to assess, or else RECEPTORS or a DRAWING</source>
      <translation>待评价的建筑物（或给出 RECEPTORS、DRAWING）</translation>
    </message>
    <message>
      <source>the centrelines, as a layer, a stake table or a DRAWING</source>
      <translation>道路中线（线图层、逐桩坐标表或 DRAWING）</translation>
    </message>
    <message>
      <source>the classes do not add up to the row's total, and are used in its place.</source>
      <translation>各车型之和与该行合计不符，按各车型的数值计算。</translation>
    </message>
    <message>
      <source>the classes' shares</source>
      <translation>车型比</translation>
    </message>
    <message>
      <source>the count lacks some hours. Each period has the mean of those that it has.</source>
      <translation>观测缺少部分小时，各时段按已有小时的平均值计。</translation>
    </message>
    <message>
      <source>the daytime's share of the whole day</source>
      <translation>昼间占全天的比例</translation>
    </message>
    <message>
      <source>the daytime's traffic to the night's</source>
      <translation>昼间与夜间交通量之比</translation>
    </message>
    <message>
      <source>the design altitude; needs the elevation grid</source>
      <translation>设计高程，需要数字高程模型</translation>
    </message>
    <message>
      <source>the design speed in km/h</source>
      <translation>设计速度（km/h）</translation>
    </message>
    <message>
      <source>the dotted line is the elevation grid's ground</source>
      <translation>点线为高程栅格的地面</translation>
    </message>
    <message>
      <source>the end of each interval</source>
      <translation>各时段的结束时刻</translation>
    </message>
    <message>
      <source>the energy mean</source>
      <translation>能量平均值</translation>
    </message>
    <message>
      <source>the existing level and the forecast</source>
      <translation>现状值和预测值</translation>
    </message>
    <message>
      <source>the existing level only</source>
      <translation>仅现状值</translation>
    </message>
    <message>
      <source>the existing level that its run found is not kept, so increments and the grade may differ. Give MEASURED again.</source>
      <translation>原计算得出的现状值不予沿用，增量和评价等级可能不同。请再次给出 MEASURED。</translation>
    </message>
    <message>
      <source>the existing levels, now_ld and now_ln</source>
      <translation>现状值 now_ld、now_ln</translation>
    </message>
    <message>
      <source>the external reference “{path}” is not there as a DXF file, so all that it holds is missing. Save it as DXF under the same name, beside this drawing.</source>
      <translation>找不到外部参照“{path}”的 DXF 文件，其内容全部缺失。请将其另存为同名 DXF，放在本图纸旁。</translation>
    </message>
    <message>
      <source>the flow, the speeds or the share of large vehicles is lower; see the traffic</source>
      <translation>车流量、车速或大型车比例有所降低，见源强表</translation>
    </message>
    <message>
      <source>the ground is given only for {range}, and is taken as level beyond.</source>
      <translation>地面高程只给出 {range}，此范围以外按水平计。</translation>
    </message>
    <message>
      <source>the ground, since the profile has only design altitudes</source>
      <translation>地面高程（纵断面中只有设计高程）</translation>
    </message>
    <message>
      <source>the height over 3 m, rounded</source>
      <translation>高度除以 3 m 后的整数</translation>
    </message>
    <message>
      <source>the high end</source>
      <translation>上限</translation>
    </message>
    <message>
      <source>the high-speed set</source>
      <translation>高速源强公式</translation>
    </message>
    <message>
      <source>the highest</source>
      <translation>最大值</translation>
    </message>
    <message>
      <source>the hours in which trains run at night</source>
      <translation>夜间运营小时数</translation>
    </message>
    <message>
      <source>the indoor limit is met behind the windows</source>
      <translation>安装隔声窗后室内达标</translation>
    </message>
    <message>
      <source>the label {label} is {gap:+.0f} m from the chainage along its line, which starts at {start}. If the route has an equation, give it to the next tool as BREAKS.</source>
      <translation>注记 {label} 与沿线推算的桩号相差 {gap:+.0f} m（起点为 {start}）。如有断链，请在下一步作为 BREAKS 给出。</translation>
    </message>
    <message>
      <source>the lanes in both directions, from which the speeds are worked out</source>
      <translation>双向车道数（用于计算车速）</translation>
    </message>
    <message>
      <source>the large vehicles include the articulated, which were cut to their number.</source>
      <translation>大型车包含汽车列车，汽车列车流量已减至大型车流量。</translation>
    </message>
    <message>
      <source>the left, looking up the chainage</source>
      <translation>沿桩号增大方向的左侧</translation>
    </message>
    <message>
      <source>the length of a train in metres</source>
      <translation>列车长度（m）</translation>
    </message>
    <message>
      <source>the levels</source>
      <translation>预测结果</translation>
    </message>
    <message>
      <source>the line ends at an intersection point, whose curve is left out.</source>
      <translation>路线止于交点，该交点的曲线未计入。</translation>
    </message>
    <message>
      <source>the line has a corner where a curve begins or ends. Check its direction.</source>
      <translation>曲线起点或终点处有折角，请核对其转向。</translation>
    </message>
    <message>
      <source>the low end</source>
      <translation>下限</translation>
    </message>
    <message>
      <source>the low-speed set</source>
      <translation>低速源强公式</translation>
    </message>
    <message>
      <source>the machines of the building site</source>
      <translation>施工场地的机械设备</translation>
    </message>
    <message>
      <source>the main line</source>
      <translation>主线</translation>
    </message>
    <message>
      <source>the maps and the report</source>
      <translation>图件和报告</translation>
    </message>
    <message>
      <source>the mean hour of the day</source>
      <translation>昼间平均小时</translation>
    </message>
    <message>
      <source>the mean hour of the daytime</source>
      <translation>昼间平均小时</translation>
    </message>
    <message>
      <source>the mean hour of the night</source>
      <translation>夜间平均小时</translation>
    </message>
    <message>
      <source>the mean of the 24 hours</source>
      <translation>24 小时的平均小时</translation>
    </message>
    <message>
      <source>the measured vibration of passing trains</source>
      <translation>列车通过时的振动监测结果</translation>
    </message>
    <message>
      <source>the measures</source>
      <translation>措施</translation>
    </message>
    <message>
      <source>the metres and the decimals of one altitude</source>
      <translation>同一高程的整数部分和小数部分</translation>
    </message>
    <message>
      <source>the metres in one unit</source>
      <translation>每个图纸单位的米数</translation>
    </message>
    <message>
      <source>the middle</source>
      <translation>中值</translation>
    </message>
    <message>
      <source>the name of a site</source>
      <translation>测点名称</translation>
    </message>
    <message>
      <source>the name of an input, such as BUILDINGS</source>
      <translation>输入项的名称，如 BUILDINGS</translation>
    </message>
    <message>
      <source>the nearest background site is over 500 m away. Is it typical of the place?</source>
      <translation>最近的背景点在 500 m 以外，请确认其是否有代表性。</translation>
    </message>
    <message>
      <source>the night's share, or the night's part first</source>
      <translation>夜间占比，或夜间在前</translation>
    </message>
    <message>
      <source>the noise source level in dB, since not all of the line is in tunnel</source>
      <translation>噪声源强（dB；线路并非全部位于地下）</translation>
    </message>
    <message>
      <source>the number of a row</source>
      <translation>行号</translation>
    </message>
    <message>
      <source>the open project</source>
      <translation>当前打开的工程文件</translation>
    </message>
    <message>
      <source>the part that they share</source>
      <translation>重叠部分</translation>
    </message>
    <message>
      <source>the peak hour</source>
      <translation>高峰小时</translation>
    </message>
    <message>
      <source>the project's centrelines</source>
      <translation>本项目中线</translation>
    </message>
    <message>
      <source>the project's own limits</source>
      <translation>项目自定限值</translation>
    </message>
    <message>
      <source>the quotas are of sewage, so ratio is not applied to head counts.</source>
      <translation>定额为污水量定额，按人数计算时不再乘以 ratio。</translation>
    </message>
    <message>
      <source>the rail head's height in the tunnel, in metres and negative</source>
      <translation>隧道内轨面相对地面的高度（m，取负值）</translation>
    </message>
    <message>
      <source>the railway is modelled, so these sites' readings with no train are taken.</source>
      <translation>铁路已参与计算，故下列测点取无列车时的监测值。</translation>
    </message>
    <message>
      <source>the right chainage, such as K12+000</source>
      <translation>正确的桩号，如 K12+000</translation>
    </message>
    <message>
      <source>the right, looking up the chainage</source>
      <translation>沿桩号增大方向的右侧</translation>
    </message>
    <message>
      <source>the run that made this layer held these to stricter limits. To keep them, give its ZONE, ZONES, LIMITS and TARGETS again.</source>
      <translation>生成该图层的那次计算对这些要素采用了更严的限值。如需沿用，请再次给出当时的 ZONE、ZONES、LIMITS 和 TARGETS。</translation>
    </message>
    <message>
      <source>the setback leaves nothing of these parcels.</source>
      <translation>这些地块退让后没有剩余范围。</translation>
    </message>
    <message>
      <source>the share of the traffic that runs by day</source>
      <translation>昼间交通量占全天的比例</translation>
    </message>
    <message>
      <source>the shares of the vehicle classes, since the traffic is a total</source>
      <translation>车型比（交通量只给出了总量）</translation>
    </message>
    <message>
      <source>the shear-wave speed in m/s of the soil round the tunnel, or else SOIL</source>
      <translation>隧道周围土层的剪切波速（m/s；或给出 SOIL）</translation>
    </message>
    <message>
      <source>the sheet “{name}” has another shape than “{read}”, and is not used.</source>
      <translation>工作表“{name}”与“{read}”的格式不同，未使用。</translation>
    </message>
    <message>
      <source>the sheets {names} have one shape, and are read as one table.</source>
      <translation>工作表 {names} 格式相同，已合并读取。</translation>
    </message>
    <message>
      <source>the side roads and ramps too</source>
      <translation>也包括辅路和匝道</translation>
    </message>
    <message>
      <source>the spectrum to which SPECTRUM_VLZ belongs</source>
      <translation>与 SPECTRUM_VLZ 对应的振动频谱</translation>
    </message>
    <message>
      <source>the speed formula gives under 15 km/h (overload), and was held at 15.</source>
      <translation>车速公式的结果低于 15 km/h（超饱和），按 15 km/h 计。</translation>
    </message>
    <message>
      <source>the speed in km/h at which the noise source level holds</source>
      <translation>噪声源强的参考速度（km/h）</translation>
    </message>
    <message>
      <source>the speed in km/h at which the vibration source level holds</source>
      <translation>振动源强的参考速度（km/h）</translation>
    </message>
    <message>
      <source>the stakes of {table} lie up to {apart:.1f} m from their chainages on this line, at {worst}; and over 1 m from {first} to {last}. The line is used as it is drawn.</source>
      <translation>{table} 的桩位与图上同一桩号的位置最多相差 {apart:.1f} m（{worst}），{first} 至 {last} 相差超过 1 m。计算按图上的线位。</translation>
    </message>
    <message>
      <source>the start of each interval</source>
      <translation>各时段的开始时刻</translation>
    </message>
    <message>
      <source>the streams of wastewater, or else SAMPLES</source>
      <translation>各股污水（或给出 SAMPLES）</translation>
    </message>
    <message>
      <source>the surface's height above the ground</source>
      <translation>路面或轨面离地高度</translation>
    </message>
    <message>
      <source>the tabulated estimate</source>
      <translation>查表估算</translation>
    </message>
    <message>
      <source>the technical standards of several roads</source>
      <translation>多条道路的技术标准表</translation>
    </message>
    <message>
      <source>the tracks, as a layer, a stake table or a DRAWING</source>
      <translation>轨道中线（线图层、逐桩坐标表或 DRAWING）</translation>
    </message>
    <message>
      <source>the traffic</source>
      <translation>交通量</translation>
    </message>
    <message>
      <source>the traffic forecast or the train plan</source>
      <translation>交通量预测或行车计划</translation>
    </message>
    <message>
      <source>the trains' speed in km/h</source>
      <translation>列车运行速度（km/h）</translation>
    </message>
    <message>
      <source>the two directions do not add up to their total, and are used in its place.</source>
      <translation>两个方向之和与双向合计不符，按两个方向的数值计算。</translation>
    </message>
    <message>
      <source>the two lines together</source>
      <translation>两条线的合计</translation>
    </message>
    <message>
      <source>the urban set</source>
      <translation>城市道路源强公式</translation>
    </message>
    <message>
      <source>the vibration source level in dB</source>
      <translation>振动源强（dB）</translation>
    </message>
    <message>
      <source>the walls of yards, which are not used</source>
      <translation>院墙，不采用</translation>
    </message>
    <message>
      <source>the whole day's traffic to the daytime's</source>
      <translation>全天与昼间交通量之比</translation>
    </message>
    <message>
      <source>the widths of a left and a right side are added.</source>
      <translation>左、右幅的宽度已相加。</translation>
    </message>
    <message>
      <source>these background sites have readings only with trains, and the railway is modelled too, so it counts twice. Give a reading with no train, or the role existing.</source>
      <translation>下列背景测点只有列车通过时的监测值，而铁路也参与了计算，铁路噪声被重复计入。请补充无列车时的监测值，或将其 role 设为 existing。</translation>
    </message>
    <message>
      <source>these columns are no source fields, and are not used: {headings}.</source>
      <translation>以下各列不是声源字段，未使用：{headings}。</translation>
    </message>
    <message>
      <source>these columns are not used: {headings}. If one is a pollutant, list it in LIMITS.</source>
      <translation>以下各列未使用：{headings}。如其中有污染物，请在 LIMITS 中列出。</translation>
    </message>
    <message>
      <source>these rows are for a line that is not given, and are not used: {rows}.</source>
      <translation>以下各行属于未给出的线路，未使用：{rows}。</translation>
    </message>
    <message>
      <source>these sites' readings with trains are taken, and not those with no train.</source>
      <translation>下列测点取有列车时的监测值，未取无列车时的监测值。</translation>
    </message>
    <message>
      <source>to be reviewed</source>
      <translation>需复核</translation>
    </message>
    <message>
      <source>today's rows give another form or elev but no gradient, so today it is level.</source>
      <translation>现状行给出了不同的 form 或 elev，但未给出 gradient，现状按平坡计算。</translation>
    </message>
    <message>
      <source>today's traffic runs on the section of the design, and today's class 4a strip is measured from its edge. If the road is to be widened or raised, give today's width, lanes, form, elev, surface and speed in today's rows.</source>
      <translation>现状交通量按设计断面计算，现状 4a 类区也自设计断面的边线起算。若道路将拓宽或抬高，请在现状行中给出现状的路宽、车道数、线路形式、路面高度、路面类型和车速。</translation>
    </message>
    <message>
      <source>tracks with no motor spread as monopoles. The ordinary metro is rotary, which is up to 4 dB louder: give motor, or choose DIVERGENCE.</source>
      <translation>未填写电机类型的线路按单极子计算。普通地铁为旋转电机，声级最多高 4 dB：请填写 motor，或选择 DIVERGENCE。</translation>
    </message>
    <message>
      <source>tracks with no n_night are silent by night.</source>
      <translation>未给出 n_night 的线路，夜间按无列车计算。</translation>
    </message>
    <message>
      <source>traffic in {first} and in {second} differs over {times:g} times. Check the figures and their unit.</source>
      <translation>{first} 与 {second} 的交通量相差 {times:g} 倍以上。请核对数值及单位。</translation>
    </message>
    <message>
      <source>traffic or a train plan</source>
      <translation>交通量或行车计划</translation>
    </message>
    <message>
      <source>tree belts</source>
      <translation>绿化林带</translation>
    </message>
    <message>
      <source>tunnel and surface track have the same vlz0, {level:g} dB, though one is measured on the tunnel wall and the other on the ground. Give each form its own, as in VLZ0=“tunnel: 81.7; 77.1”.</source>
      <translation>地下线与地上线采用了同一振动源强 vlz0（{level:g} dB），而前者测于隧道壁，后者测于地面。请按敷设方式分别给出，如 VLZ0=“地下：81.7；77.1”。</translation>
    </message>
    <message>
      <source>tunnels emit nothing here: their portals are not modelled.</source>
      <translation>隧道段不计排放，未模拟洞口排放。</translation>
    </message>
    <message>
      <source>tunnels have a design altitude above the ground. Check their chainages.</source>
      <translation>隧道的设计高程高于地面。请核对其起讫桩号。</translation>
    </message>
    <message>
      <source>tunnels lie under 3 m below the ground, and are silent there. If those are open ramps, give them rows of their own as troughs.</source>
      <translation>隧道路面在地面以下不足 3 m，该段不计噪声。若为敞开段，请单列一行并注明 U 型槽。</translation>
    </message>
    <message>
      <source>tunnels that end near an open road without meeting its end have no portal there, so levels nearby are too low. Snap the two ends together.</source>
      <translation>隧道端点靠近露天道路但未与其端点相接，该处未计入洞口噪声，附近声级偏低。请将两个端点捕捉到一起。</translation>
    </message>
    <message>
      <source>turnouts add no vibration unless c_extra gives their 0 to 10 dB.</source>
      <translation>道岔不增加振动，除非在 c_extra 中给出 0～10 dB。</translation>
    </message>
    <message>
      <source>two altitudes</source>
      <translation>两个高程</translation>
    </message>
    <message>
      <source>two of its {key} are named “{name}”.</source>
      <translation>{key} 中有两项都名为“{name}”。</translation>
    </message>
    <message>
      <source>unknown Z values were filled in from their neighbours.</source>
      <translation>缺失的 Z 值已按相邻点插补。</translation>
    </message>
    <message>
      <source>urban roads have no class 4a strip unless trunk is yes.</source>
      <translation>城市道路只有在 trunk（交通干线）为“是”时才划分 4a 类区。</translation>
    </message>
    <message>
      <source>used as if it were shown</source>
      <translation>视同显示，予以采用</translation>
    </message>
    <message>
      <source>used as it stands</source>
      <translation>照原样采用</translation>
    </message>
    <message>
      <source>used as they are</source>
      <translation>照原值采用</translation>
    </message>
    <message>
      <source>v_limit, v_ref and v_ref_vlz are used only where use is heritage.</source>
      <translation>v_limit、v_ref 和 v_ref_vlz 仅用于文物建筑，其他用途的保护目标不采用。</translation>
    </message>
    <message>
      <source>veh/d</source>
      <translation>辆/d</translation>
    </message>
    <message>
      <source>veh/h</source>
      <translation>辆/h</translation>
    </message>
    <message>
      <source>vehicles</source>
      <translation>自然车（辆）</translation>
    </message>
    <message>
      <source>vent shafts and cooling towers that are given by sound power count as point sources.</source>
      <translation>以声功率级给出的风亭、冷却塔按点声源计算。</translation>
    </message>
    <message>
      <source>vent shafts and cooling towers with no hrs_night are silent by night.</source>
      <translation>未填写夜间运行时间（hrs_night）的风亭和冷却塔，夜间按不运行计。</translation>
    </message>
    <message>
      <source>vibration readings other than the VLzmax of passing trains</source>
      <translation>振动监测结果，但不是列车通过时的 VLzmax</translation>
    </message>
    <message>
      <source>vlz10 needs a machine whose decay it follows, one of: {names}.</source>
      <translation>给出 vlz10 时须指定一种机械以采用其衰减规律，可选：{names}。</translation>
    </message>
    <message>
      <source>water samples</source>
      <translation>水质监测结果</translation>
    </message>
    <message>
      <source>where the layers end above the rail, the last is continued.</source>
      <translation>土层未达到轨面时，按最下一层向下延伸。</translation>
    </message>
    <message>
      <source>where there is a forecast, this count gives only the class and daytime shares.</source>
      <translation>有预测交通量的道路，本观测表只用于确定车型比和昼间系数。</translation>
    </message>
    <message>
      <source>where volume or water_use is given, head counts are not used.</source>
      <translation>已给出 volume 或 water_use 的行不按人数计算。</translation>
    </message>
    <message>
      <source>width and lanes disagree. Both are for the two directions together.</source>
      <translation>宽度与车道数不符。两者都应为双向合计。</translation>
    </message>
    <message>
      <source>windows for {count:g} households, {area:g} m², up to grade {grade:g}</source>
      <translation>隔声窗 {count:g} 户 {area:g} m²，最高 {grade:g} 级</translation>
    </message>
    <message>
      <source>windows {area:g} m², up to grade {grade:g}</source>
      <translation>隔声窗 {area:g} m²，最高 {grade:g} 级</translation>
    </message>
    <message>
      <source>with neither height nor floors, a building has one storey of 3 m.</source>
      <translation>未给出高度和层数的建筑按一层 3 m 计。</translation>
    </message>
    <message>
      <source>with no night flows, the peak hour is a share of the 16 hours of day.</source>
      <translation>未给出夜间车流量，高峰小时流量按昼间 16 h 交通量的比例计。</translation>
    </message>
    <message>
      <source>with no width or lanes, a road has no shoulder, parapet or rim to screen it.</source>
      <translation>未给出宽度和车道数，不计路肩、护栏和路堑边缘的遮挡。</translation>
    </message>
    <message>
      <source>with no width, a cutting has no rim to screen it.</source>
      <translation>未给出宽度，不计路堑边缘的遮挡。</translation>
    </message>
    <message>
      <source>with trains</source>
      <translation>有列车</translation>
    </message>
    <message>
      <source>worked out by {standard}</source>
      <translation>按 {standard} 计算的值</translation>
    </message>
    <message>
      <source>worked out from the structure and the storeys</source>
      <translation>按结构和层数确定</translation>
    </message>
    <message>
      <source>x is the easting</source>
      <translation>x 为东坐标</translation>
    </message>
    <message>
      <source>x is the northing</source>
      <translation>x 为北坐标</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <source>{count:g} households</source>
      <translation>{count:g} 户</translation>
    </message>
    <message>
      <source>{count} buildings lie on the road or track. Remove those that will be pulled down. If they come from a Chinese web map, give DATUM.</source>
      <translation>有 {count} 栋建筑位于道路或轨道上。请删除将拆迁的建筑；若建筑取自国内网络地图，请设置 DATUM。</translation>
    </message>
    <message>
      <source>{count} buildings of {storeys} storeys</source>
      <translation>{storeys} 层建筑 {count} 栋</translation>
    </message>
    <message>
      <source>{count} cells in holes (no data) were filled from their surroundings, as at ({x:.8g}, {y:.8g}).</source>
      <translation>{count} 个无数据像元已按周围像元填补，如 ({x:.8g}, {y:.8g}) 处。</translation>
    </message>
    <message>
      <source>{count} groups need more silencing, of up to {loss:g} dB(A).</source>
      <translation>{count} 组声源需增加消声措施，消声量最大为 {loss:g} dB(A)。</translation>
    </message>
    <message>
      <source>{count} have no label and enclose other buildings, as at {place}.</source>
      <translation>{count} 个轮廓没有注记且围住其他建筑物，如 {place} 处。</translation>
    </message>
    <message>
      <source>{count} labels agree with the distances along it.</source>
      <translation>{count} 个桩号注记与沿线距离相符。</translation>
    </message>
    <message>
      <source>{count} lie far above or below those round them, as {z:g} m at ({x:.0f}, {y:.0f}).</source>
      <translation>{count} 个点远高于或远低于周围，如 ({x:.0f}, {y:.0f}) 处的 {z:g} m。</translation>
    </message>
    <message>
      <source>{count} more</source>
      <translation>其余 {count} 项</translation>
    </message>
    <message>
      <source>{count} of the buildings have no number of households, and add none.</source>
      <translation>有 {count} 处建筑缺少户数，未计入户数统计。</translation>
    </message>
    <message>
      <source>{count} places</source>
      <translation>共 {count} 处</translation>
    </message>
    <message>
      <source>{count} points</source>
      <translation>{count} 个预测点</translation>
    </message>
    <message>
      <source>{count} shorter lines are on the plan only.</source>
      <translation>另有 {count} 条较短的线路只画在平面图上。</translation>
    </message>
    <message>
      <source>{count} sites were measured. {findings}.</source>
      <translation>共布设 {count} 个监测点位。{findings}。</translation>
    </message>
    <message>
      <source>{count} targets need measures: {length:g} m of barriers and {area:g} m² of windows, at {cost} × 10⁴ yuan in all.</source>
      <translation>共 {count} 处保护目标需采取措施：设置声屏障 {length:g} m，安装隔声窗 {area:g} m²，投资合计 {cost} 万元。</translation>
    </message>
    <message>
      <source>{count} targets were found. Check their names, and give their households.</source>
      <translation>共识别出 {count} 处保护目标。请核对名称并填写户数。</translation>
    </message>
    <message>
      <source>{count} {kind} on “{name}”</source>
      <translation>“{name}”上的 {count} 个 {kind}</translation>
    </message>
    <message>
      <source>{crossed} buildings lie on the road or track, and {beside} within 200 m of it. Converted from {datum}, {after} would lie on it, and {beside_after} so near.</source>
      <translation>有 {crossed} 栋建筑位于道路或轨道上，200 m 以内有 {beside} 栋。由 {datum} 纠偏后，分别为 {after} 栋和 {beside_after} 栋。</translation>
    </message>
    <message>
      <source>{day} trains by day, {night} by night</source>
      <translation>昼间 {day} 列，夜间 {night} 列</translation>
    </message>
    <message>
      <source>{day} veh/h by day, {night} by night</source>
      <translation>昼 {day}，夜 {night} 辆/h</translation>
    </message>
    <message>
      <source>{distance:.1f} m away</source>
      <translation>距离 {distance:.1f} m</translation>
    </message>
    <message>
      <source>{field} has unusual values, such as {value}. Check them, and their unit.</source>
      <translation>{field} 有异常值，如 {value}。请核对数值和单位。</translation>
    </message>
    <message>
      <source>{field} is empty.</source>
      <translation>{field} 为空。</translation>
    </message>
    <message>
      <source>{field} is higher than the concentration before treatment.</source>
      <translation>{field} 高于处理前浓度。</translation>
    </message>
    <message>
      <source>{field} is not used where the stream has no such pollutant.</source>
      <translation>废水中没有该污染物时，{field} 不使用。</translation>
    </message>
    <message>
      <source>{field} is outside its emission formula's range of {least:g} to {most:g} km/h.</source>
      <translation>{field} 超出源强公式的适用范围 {least:g}～{most:g} km/h。</translation>
    </message>
    <message>
      <source>{field} is “{value}”.</source>
      <translation>{field} 的值为“{value}”。</translation>
    </message>
    <message>
      <source>{file} has been changed since the last run wrote it, so it is kept as {other}.</source>
      <translation>{file} 在上次计算后被修改过，已另存为 {other}。</translation>
    </message>
    <message>
      <source>{first} already holds {second}, which is counted once.</source>
      <translation>{first} 已包含 {second}，后者只计一次。</translation>
    </message>
    <message>
      <source>{first} and {second} are sums that share a run, which would count twice. Give the runs themselves.</source>
      <translation>{first} 与 {second} 是含有同一次计算的叠加结果，会重复计入。请直接给出各次计算的结果。</translation>
    </message>
    <message>
      <source>{first} and {second} both have other sources, and do not record which. A line that is in both counts twice: run them again.</source>
      <translation>{first} 与 {second} 都含其他声源，但未记录是哪些。两者共有的线路会重复计入：请重新计算。</translation>
    </message>
    <message>
      <source>{first} and {second} both hold these lines, which count twice in the sum. Leave each line in one run only.</source>
      <translation>{first} 与 {second} 都含下列线路，叠加时被重复计入。每条线路请只保留在一次计算中。</translation>
    </message>
    <message>
      <source>{first} and {second} disagree on {what} for the same line and year.</source>
      <translation>{first} 与 {second} 对同一条线、同一年份给出的{what}不一致。</translation>
    </message>
    <message>
      <source>{first} and {second} hold the same other sources, which are counted once.</source>
      <translation>{first} 与 {second} 含有相同的其他声源，只计一次。</translation>
    </message>
    <message>
      <source>{first} {second}</source>
      <translation>{first}{second}</translation>
    </message>
    <message>
      <source>{floors} F, {height:g} m</source>
      <translation>{floors} 层 {height:g} m</translation>
    </message>
    <message>
      <source>{floor}F</source>
      <translation>{floor}层</translation>
    </message>
    <message>
      <source>{flow:g} in a day would leave {lanes} lanes all but empty.</source>
      <translation>{flow:g} 若为日交通量，对 {lanes} 车道而言过小。</translation>
    </message>
    <message>
      <source>{flow:g} is more than {lanes} lanes carry in an hour.</source>
      <translation>{flow:g} 超过 {lanes} 条车道一小时的通行能力。</translation>
    </message>
    <message>
      <source>{folder} has over {limit} files. Give the folder of one hand-over.</source>
      <translation>{folder} 中的文件超过 {limit} 个。请选择单个项目的资料文件夹。</translation>
    </message>
    <message>
      <source>{folder} holds no road, track, machine or wastewater that was recognised. Name its file in VALUES, as in ROADS=lines.shp.</source>
      <translation>在 {folder} 中未识别出道路、轨道、机械设备或污水资料。请在 VALUES 中指明文件，如“ROADS=lines.shp”。</translation>
    </message>
    <message>
      <source>{form}: {count}, {length} in all</source>
      <translation>{form} {count} 处，共 {length}</translation>
    </message>
    <message>
      <source>{grid} does not cover {layer}, which lies up to {distance:.0f} m outside it. Use a larger grid.</source>
      <translation>{grid} 未覆盖 {layer}，后者最远超出 {distance:.0f} m。请使用范围更大的高程栅格。</translation>
    </message>
    <message>
      <source>{guess} Other answers: “{others}”.</source>
      <translation>{guess}其他可选答复：“{others}”。</translation>
    </message>
    <message>
      <source>{heights} m above the ground</source>
      <translation>距地面 {heights} m</translation>
    </message>
    <message>
      <source>{key} is not used: no step of this assessment takes it from there.</source>
      <translation>{key} 未使用：本评价中没有步骤从该处取此值。</translation>
    </message>
    <message>
      <source>{key} must be {wanted}.</source>
      <translation>{key} 须为 {wanted}。</translation>
    </message>
    <message>
      <source>{layer} cannot be converted from {datum}: it has no CRS, or is not in China.</source>
      <translation>{layer} 无法由 {datum} 纠偏：没有坐标系，或不在中国境内。</translation>
    </message>
    <message>
      <source>{layer} cannot be read as a table: {problem}.</source>
      <translation>{layer} 无法作为表格读取：{problem}。</translation>
    </message>
    <message>
      <source>{layer} declares XML entities, which are not read.</source>
      <translation>{layer} 声明了 XML 实体，不予读取。</translation>
    </message>
    <message>
      <source>{layer} has coordinates outside the area of its CRS.</source>
      <translation>{layer} 的坐标超出其坐标系的适用范围。</translation>
    </message>
    <message>
      <source>{layer} has lost its fields {fields}. Run {tool} again.</source>
      <translation>{layer} 缺少字段 {fields}。请重新运行 {tool}。</translation>
    </message>
    <message>
      <source>{layer} has no CAD layer “{name}”. It has: {names}.</source>
      <translation>{layer} 没有 CAD 图层“{name}”。现有图层：{names}。</translation>
    </message>
    <message>
      <source>{layer} has no CRS, and is not in degrees like {other}. Assign the CRS that it was drawn in.</source>
      <translation>{layer} 没有坐标系，且不像 {other} 那样以度为单位。请指定绘制时所用的坐标系。</translation>
    </message>
    <message>
      <source>{layer} has no CRS, and its coordinates look like degrees. Assign one, such as EPSG:4490.</source>
      <translation>{layer} 没有坐标系，其坐标疑似经纬度。请指定坐标系，如 EPSG:4490。</translation>
    </message>
    <message>
      <source>{layer} has no altitude anywhere near the other layers.</source>
      <translation>{layer} 在其他图层附近没有高程值。</translation>
    </message>
    <message>
      <source>{layer} has no altitudes. Give it Z values, or the field altitude.</source>
      <translation>{layer} 没有高程。请给出 Z 值或字段 altitude。</translation>
    </message>
    <message>
      <source>{layer} has no feature with a geometry.</source>
      <translation>{layer} 中没有带几何图形的要素。</translation>
    </message>
    <message>
      <source>{layer} has no features.</source>
      <translation>{layer} 中没有要素。</translation>
    </message>
    <message>
      <source>{layer} has no line with a length.</source>
      <translation>{layer} 中没有长度大于 0 的线。</translation>
    </message>
    <message>
      <source>{layer} has no machine with a vibration level. Those that have one: {names}.</source>
      <translation>{layer} 中没有具有振动源强的机械。具有振动源强的机械为：{names}。</translation>
    </message>
    <message>
      <source>{layer} has no polygon with an area.</source>
      <translation>{layer} 中没有面积大于 0 的面。</translation>
    </message>
    <message>
      <source>{layer} has no rows.</source>
      <translation>{layer} 没有记录。</translation>
    </message>
    <message>
      <source>{layer} has no sheet “{name}” that is shown. It has: {names}.</source>
      <translation>{layer} 没有名为“{name}”的可见工作表。现有：{names}。</translation>
    </message>
    <message>
      <source>{layer} has over {entities} entities or {vertices} vertices, with its blocks and arrays written out. In CAD, save only the part along the route (WBLOCK).</source>
      <translation>{layer} 展开图块和阵列后超过 {entities} 个图元或 {vertices} 个顶点。请在 CAD 中只保存沿线部分（WBLOCK）。</translation>
    </message>
    <message>
      <source>{layer} has over {limit} XML tags. Export only its alignments.</source>
      <translation>{layer} 的 XML 标签超过 {limit} 个。请只导出路线。</translation>
    </message>
    <message>
      <source>{layer} has over {limit} features, each a typical section. Select a few, or draw a LINE.</source>
      <translation>{layer} 的要素超过 {limit} 个，而每个要素都将生成一个典型断面。请选择少量要素，或绘制 LINE。</translation>
    </message>
    <message>
      <source>{layer} has over {limit} features. Clip it to the study area.</source>
      <translation>{layer} 的要素超过 {limit} 个。请裁剪至评价范围。</translation>
    </message>
    <message>
      <source>{layer} has over {limit} stakes. Give one every 5 to 20 m, or split the route.</source>
      <translation>{layer} 的桩数超过 {limit}。请每 5～20 m 给一个桩，或将路线分段。</translation>
    </message>
    <message>
      <source>{layer} has scenarios of its own, so it cannot take TRAFFIC as well.</source>
      <translation>{layer} 自身已含预测年，不能再使用 TRAFFIC。</translation>
    </message>
    <message>
      <source>{layer} has {count} alignments. Export the project's centrelines to it.</source>
      <translation>{layer} 有 {count} 条路线。请将本项目的中线导出到该文件。</translation>
    </message>
    <message>
      <source>{layer} holds an XL2's spectra. Give its broadband file, whose name has 123.</source>
      <translation>{layer} 是 XL2 的频谱文件。请提供文件名含 123 的宽带声级文件。</translation>
    </message>
    <message>
      <source>{layer} is HintCAD's {kind} file. Only its .pm, .ZDM and .DMX files are read.</source>
      <translation>{layer} 是纬地的 {kind} 文件。只能读取其 .pm、.ZDM 和 .DMX 文件。</translation>
    </message>
    <message>
      <source>{layer} is a DWG file, which cannot be read. In CAD, save it as DXF.</source>
      <translation>{layer} 是 DWG 文件，无法读取。请在 CAD 中另存为 DXF。</translation>
    </message>
    <message>
      <source>{layer} is a picture, not a grid of altitudes.</source>
      <translation>{layer} 是图片，不是高程栅格。</translation>
    </message>
    <message>
      <source>{layer} is a result of the kind “{kind}”, for which the report has no table.</source>
      <translation>{layer} 是“{kind}”类结果，报告中没有对应的表格。</translation>
    </message>
    <message>
      <source>{layer} is a table with no geometry. Give a layer of {wanted}.</source>
      <translation>{layer} 是表格，没有几何图形。请给出{wanted}图层。</translation>
    </message>
    <message>
      <source>{layer} is a table with no geometry. Give it columns X and Y, or give a layer of {wanted}.</source>
      <translation>{layer} 是表格，没有几何图形。请添加 X、Y 列，或给出{wanted}图层。</translation>
    </message>
    <message>
      <source>{layer} is an AWA meter's file with no A-weighted Leq,T. Give that of its statistical or its octave analysis.</source>
      <translation>{layer} 是爱华声级计的文件，但没有 A 计权的 Leq,T。请提供统计分析或倍频程分析的文件。</translation>
    </message>
    <message>
      <source>{layer} is empty.</source>
      <translation>{layer} 为空。</translation>
    </message>
    <message>
      <source>{layer} is no DXF file, or is damaged or cut short. In CAD, save it as DXF again.</source>
      <translation>{layer} 不是 DXF 文件，或已损坏、不完整。请在 CAD 中重新另存为 DXF。</translation>
    </message>
    <message>
      <source>{layer} is no result of EIA Toolbox. Give the outputs of its tools.</source>
      <translation>{layer} 不是 EIA Toolbox 的计算结果。请选择本插件各工具的输出。</translation>
    </message>
    <message>
      <source>{layer} is no result of Noise monitoring. Give that tool's main output.</source>
      <translation>{layer} 不是“噪声监测”的结果。请给出该工具的主输出。</translation>
    </message>
    <message>
      <source>{layer} is no result of a noise tool at receptors.</source>
      <translation>{layer} 不是噪声工具输出的预测点结果。</translation>
    </message>
    <message>
      <source>{layer} is no table of answers: it needs the columns “key” and “answer”.</source>
      <translation>{layer} 不是答复表：须有“key”（标识）和“answer”（答复）两列。</translation>
    </message>
    <message>
      <source>{layer} is over 200 MB. Split it, or save it as a GeoPackage.</source>
      <translation>{layer} 超过 200 MB。请拆分，或另存为 GeoPackage。</translation>
    </message>
    <message>
      <source>{layer} is over {limit} MB. In CAD, save only the part along the route (WBLOCK).</source>
      <translation>{layer} 超过 {limit} MB。请在 CAD 中只保存沿线部分（WBLOCK）。</translation>
    </message>
    <message>
      <source>{layer} is too large: a table may have {cells} cells, in {rows} rows or {columns} columns. Delete the sheets, rows and columns that are not needed, or split it.</source>
      <translation>{layer} 过大：表格最多 {cells} 个单元格、{rows} 行、{columns} 列。请删除不需要的工作表和行列，或拆分文件。</translation>
    </message>
    <message>
      <source>{layer} lies far outside the area of {crs}, at ({x:.0f}, {y:.0f}). Its x and y seem to be swapped: surveyors' X is the northing. Use QGIS's tool Swap X and Y coordinates.</source>
      <translation>{layer} 位于 ({x:.0f}, {y:.0f})，远在 {crs} 的适用范围之外。x、y 似乎写反了：测量坐标的 X 是北坐标。请使用 QGIS 的“交换 X 和 Y 坐标”工具。</translation>
    </message>
    <message>
      <source>{layer} lies too far from the other layers, or from the area of its CRS. It probably has the wrong CRS, a zone prefix or swapped axes.</source>
      <translation>{layer} 距其他图层或其坐标系的适用范围过远，可能坐标系有误、坐标含带号或 x、y 颠倒。</translation>
    </message>
    <message>
      <source>{layer} lies {gap:.0f} km from {other}. {cause}</source>
      <translation>{layer} 与 {other} 相距 {gap:.0f} km。{cause}</translation>
    </message>
    <message>
      <source>{layer} must be a raster file of altitudes. Export it as a GeoTIFF.</source>
      <translation>{layer} 须为高程栅格文件。请导出为 GeoTIFF。</translation>
    </message>
    <message>
      <source>{layer} must have from 1 to {limit} lines.</source>
      <translation>{layer} 须包含 1～{limit} 条线。</translation>
    </message>
    <message>
      <source>{layer} must hold {wanted}, but its geometry is {found}.</source>
      <translation>{layer} 应为{wanted}图层，但其中的图形是“{found}”。</translation>
    </message>
    <message>
      <source>{layer} must hold {wanted}.</source>
      <translation>{layer} 的数据类型须为{wanted}。</translation>
    </message>
    <message>
      <source>{layer} needs a row of indoor levels, or a wall row and a transfer row.</source>
      <translation>{layer} 须有一行室内振级（indoor），或 wall、transfer 各一行。</translation>
    </message>
    <message>
      <source>{layer} says that it has {stated:g} entries, but has {found}. Is it cut short?</source>
      <translation>{layer} 标明有 {stated:g} 项，实有 {found} 项。文件是否不完整？</translation>
    </message>
    <message>
      <source>{layer} seems to be in millimetres. Scale it to metres in CAD.</source>
      <translation>{layer} 似乎以毫米为单位。请在 CAD 中缩放为米。</translation>
    </message>
    <message>
      <source>{layer}, CAD layer “{name}”: {0} lines, {1} outlines, {2} points, {3} texts: {role}.</source>
      <translation>{layer}，CAD 图层“{name}”：线 {0} 条，轮廓 {1} 个，点 {2} 个，文字 {3} 个；用途：{role}。</translation>
    </message>
    <message>
      <source>{layer}, feature {id}</source>
      <translation>{layer}，要素 {id}</translation>
    </message>
    <message>
      <source>{layer}, from row {row}: “{heading}” differs between the classes or the hours of one road and year. Give one value, or give the flows by day and by night.</source>
      <translation>{layer}，自第 {row} 行起：同一道路、同一年份的“{heading}”随车型或时段而不同。请统一取值，或直接给出昼间、夜间车流量。</translation>
    </message>
    <message>
      <source>{layer}, line {number}: “{line}” is not number,code,easting,northing,altitude.</source>
      <translation>{layer} 第 {number} 行：“{line}”不符合“点号,编码,东坐标,北坐标,高程”的格式。</translation>
    </message>
    <message>
      <source>{layer}, row {row}</source>
      <translation>{layer}，第 {row} 行</translation>
    </message>
    <message>
      <source>{layer}, row {row} (id {id})</source>
      <translation>{layer}，第 {row} 行（id {id}）</translation>
    </message>
    <message>
      <source>{layer}, row {row}: a quotation mark is not closed.</source>
      <translation>{layer} 第 {row} 行：引号未闭合。</translation>
    </message>
    <message>
      <source>{layer}, row {row}: it has more cells than there are headings. Is a comma unquoted?</source>
      <translation>{layer}，第 {row} 行：单元格数多于表头列数。是否有逗号未加引号？</translation>
    </message>
    <message>
      <source>{layer}, row {row}: the answer “{answer}” has no key.</source>
      <translation>{layer} 第 {row} 行：答复“{answer}”缺少标识。</translation>
    </message>
    <message>
      <source>{layer}, row {row}: “{value}” under “{heading}” cannot be used. {cure}</source>
      <translation>{layer}，第 {row} 行：“{heading}”列的“{value}”无法采用。{cure}</translation>
    </message>
    <message>
      <source>{layer}, scenario {name}</source>
      <translation>{layer}，预测年 {name}</translation>
    </message>
    <message>
      <source>{layer}, {field} {id} (feature {fid})</source>
      <translation>{layer}，{field} {id}（要素 {fid}）</translation>
    </message>
    <message>
      <source>{layer}: a block or an external reference holds itself: {names}.</source>
      <translation>{layer}：图块或外部参照循环引用自身：{names}。</translation>
    </message>
    <message>
      <source>{layer}: a total by day needs one by night beside it.</source>
      <translation>{layer}：给出昼间交通量时，须同时给出夜间交通量。</translation>
    </message>
    <message>
      <source>{layer}: an XL2's log has the level since its start under LAeq. Log LAeq_dt too, or give the report.</source>
      <translation>{layer}：XL2 记录中的 LAeq 是自开始测量起的累计声级。请同时记录 LAeq_dt，或提供报告文件。</translation>
    </message>
    <message>
      <source>{layer}: annotations are not used: {names}.</source>
      <translation>{layer}：标注类图元未采用：{names}。</translation>
    </message>
    <message>
      <source>{layer}: concentrations that are not given are the catalogue's for the kind.</source>
      <translation>{layer}：未给出的浓度按内置表中该废水类别的值计。</translation>
    </message>
    <message>
      <source>{layer}: culverts, underpasses and bridges over the route are not used.</source>
      <translation>{layer}：涵洞、通道和上跨的天桥未使用。</translation>
    </message>
    <message>
      <source>{layer}: id is empty or repeats, so features are named by their feature ids.</source>
      <translation>{layer}：id 为空或重复，改用要素编号标识。</translation>
    </message>
    <message>
      <source>{layer}: in the output, results replace its fields {fields}.</source>
      <translation>{layer}：输出中的字段 {fields} 已被计算结果替换。</translation>
    </message>
    <message>
      <source>{layer}: its CRS is in degrees, but its coordinates are not ({x:.0f}, {y:.0f}). Assign the CRS that it was drawn in.</source>
      <translation>{layer}：坐标系以度为单位，但坐标（{x:.0f}, {y:.0f}）不是经纬度。请指定绘制时所用的坐标系。</translation>
    </message>
    <message>
      <source>{layer}: its XML is damaged or cut short at line {line}. Export it again.</source>
      <translation>{layer}：XML 在第 {line} 行损坏或中断。请重新导出。</translation>
    </message>
    <message>
      <source>{layer}: its altitudes lie on one line, and make no surface.</source>
      <translation>{layer}：高程点都在一条直线上，无法构成地面。</translation>
    </message>
    <message>
      <source>{layer}: its blocks are nested over {limit} deep, as “{name}” is.</source>
      <translation>{layer}：图块嵌套超过 {limit} 层，如“{name}”。</translation>
    </message>
    <message>
      <source>{layer}: its chainages are beyond 10,000 km.</source>
      <translation>{layer}：桩号超过 10000 km。</translation>
    </message>
    <message>
      <source>{layer}: its contours are over 50,000 km long in all. Check its unit.</source>
      <translation>{layer}：等高线总长超过 50000 km。请检查图纸单位。</translation>
    </message>
    <message>
      <source>{layer}: its eastings have the prefix of zone {zone}, which is not the zone of {crs}.</source>
      <translation>{layer}：东坐标带有 {zone} 带的带号，与 {crs} 不是同一个带。</translation>
    </message>
    <message>
      <source>{layer}: its eastings were given the zone prefix of {crs}, or rid of their own.</source>
      <translation>{layer}：已按 {crs} 为东坐标加上或去掉带号。</translation>
    </message>
    <message>
      <source>{layer}: its latitude is {y:.0f}. Its x and y seem to be swapped.</source>
      <translation>{layer}：纬度为 {y:.0f}，x、y 坐标疑似颠倒。</translation>
    </message>
    <message>
      <source>{layer}: its text is garbled. Set the layer's encoding, or save it as UTF-8.</source>
      <translation>{layer}：文字为乱码。请设置图层编码，或另存为 UTF-8 编码。</translation>
    </message>
    <message>
      <source>{layer}: its unit “{unit}” is not known.</source>
      <translation>{layer}：无法识别单位“{unit}”。</translation>
    </message>
    <message>
      <source>{layer}: no building is within {corridor:g} m of a source. Widen CORRIDOR, or check that the layers line up.</source>
      <translation>{layer}：距源 {corridor:g} m 以内没有建筑物。请加大 CORRIDOR，或检查各图层位置是否对应。</translation>
    </message>
    <message>
      <source>{layer}: no centreline was recognised. Name its CAD layer in ROAD_LAYERS, or skip OUTPUT_LINES. It should be lines and arcs that join end to end. The CAD layers are: {names}.</source>
      <translation>{layer}：没有识别出中线。请在 ROAD_LAYERS 中给出其 CAD 图层，或跳过 OUTPUT_LINES。中线应由首尾相接的直线和圆弧组成。现有 CAD 图层：{names}。</translation>
    </message>
    <message>
      <source>{layer}: no feature has a free side of 2.5 m or more to take a receptor.</source>
      <translation>{layer}：各要素均没有 2.5 m 以上的外露立面，无法布点。</translation>
    </message>
    <message>
      <source>{layer}: no feature has a monitoring site. Give it the field site, or give SITES within MAX_DISTANCE.</source>
      <translation>{layer}：各要素均没有对应的监测点位。请添加 site 字段，或给出位于 MAX_DISTANCE 以内的 SITES。</translation>
    </message>
    <message>
      <source>{layer}: no feature is a site of the log, whose sites begin: {ids}.</source>
      <translation>{layer}：各要素均不是监测记录中的点位。记录中的前几个点位为：{ids}。</translation>
    </message>
    <message>
      <source>{layer}: no row has a level.</source>
      <translation>{layer}：各行均没有声级。</translation>
    </message>
    <message>
      <source>{layer}: no row has both coordinates.</source>
      <translation>{layer}：没有一行同时给出两个坐标。</translation>
    </message>
    <message>
      <source>{layer}: no stretch of track is to be treated against vibration.</source>
      <translation>{layer}：无新增轨道减振措施区段。</translation>
    </message>
    <message>
      <source>{layer}: none of its alignments is used.</source>
      <translation>{layer}：其中的路线均未使用。</translation>
    </message>
    <message>
      <source>{layer}: none of these targets has a sensitive building in the corridor: {names}. Widen CORRIDOR, or check that the layers line up.</source>
      <translation>{layer}：下列保护目标在评价范围内均没有敏感建筑：{names}。请加大 CORRIDOR，或检查各图层是否对齐。</translation>
    </message>
    <message>
      <source>{layer}: not used: {names}.</source>
      <translation>{layer}：未使用：{names}。</translation>
    </message>
    <message>
      <source>{layer}: only the sheet “{name}” is given, so these are not used: {others}.</source>
      <translation>{layer}：只给出了工作表“{name}”，以下工作表未使用：{others}。</translation>
    </message>
    <message>
      <source>{layer}: row {row} is given as its headings, but has none.</source>
      <translation>{layer}：指定第 {row} 行为表头，但该行没有表头。</translation>
    </message>
    <message>
      <source>{layer}: the bands {bands} Hz are missing. All from 16 to 200 Hz are needed.</source>
      <translation>{layer}：缺少 {bands} Hz 频带。须给出 16～200 Hz 的全部频带。</translation>
    </message>
    <message>
      <source>{layer}: the chainage carries on along lines that have the same chain0.</source>
      <translation>{layer}：起点桩号相同且首尾相接的线，桩号已连续计算。</translation>
    </message>
    <message>
      <source>{layer}: the curves at {first} and {second} need {lack:.1f} m more than lies between them. Check their radii and coordinates.</source>
      <translation>{layer}：{first} 与 {second} 的切线长之和比交点间距大 {lack:.1f} m。请核对半径和坐标。</translation>
    </message>
    <message>
      <source>{layer}: the field {field} ({label}) is missing. The layer has: {headings}.</source>
      <translation>{layer}：缺少字段 {field}（{label}）。图层现有字段：{headings}。</translation>
    </message>
    <message>
      <source>{layer}: the file has {file} entities, which make {all} with its blocks written out. {read} were read, {hidden} are hidden, and {unread} are annotations or cannot be read.</source>
      <translation>{layer}：文件含 {file} 个图元，展开图块后为 {all} 个。已读取 {read} 个，隐藏 {hidden} 个，标注或无法读取 {unread} 个。</translation>
    </message>
    <message>
      <source>{layer}: the level is that of each interval, “{heading}”.</source>
      <translation>{layer}：声级取各记录间隔的值“{heading}”。</translation>
    </message>
    <message>
      <source>{layer}: the low-noise surface is taken as the design's, so today's road has ordinary asphalt. If it has another, give surface in today's rows.</source>
      <translation>{layer}：低噪声路面视为设计路面，现状道路按普通沥青路面计算。若现状为其他路面，请在现状行中给出路面类型。</translation>
    </message>
    <message>
      <source>{layer}: the setback leaves nothing of any parcel. Lower SETBACK.</source>
      <translation>{layer}：各地块退让后均没有剩余范围。请减小 SETBACK。</translation>
    </message>
    <message>
      <source>{layer}: the sheets “{first}” and “{second}” give different units.</source>
      <translation>{layer}：工作表“{first}”和“{second}”的单位不同。</translation>
    </message>
    <message>
      <source>{layer}: the unit in “{text}” is not known. Give the road's traffic in a day or an hour.</source>
      <translation>{layer}：无法识别“{text}”中的单位。请按整条道路给出日交通量或小时交通量。</translation>
    </message>
    <message>
      <source>{layer}: these external references were read with it: {names}.</source>
      <translation>{layer}：同时读取了以下外部参照：{names}。</translation>
    </message>
    <message>
      <source>{layer}: where {field} is not given, it is {value}.</source>
      <translation>{layer}：未填写{field}的要素，取值为：{value}。</translation>
    </message>
    <message>
      <source>{layer}: {count} altitudes from {low:.1f} to {high:.1f} m make a grid of {cell} m.</source>
      <translation>{layer}：由 {count} 个高程点（{low:.1f}～{high:.1f} m）生成 {cell} m 的栅格。</translation>
    </message>
    <message>
      <source>{layer}: {count} entities are text or of another shape, and are not used.</source>
      <translation>{layer}：{count} 个实体是文字或其他图形，未使用。</translation>
    </message>
    <message>
      <source>{layer}: {count} entities differed from the rest by a zone prefix, and were moved.</source>
      <translation>{layer}：{count} 个图元与其余部分相差一个带号，已平移。</translation>
    </message>
    <message>
      <source>{layer}: {count} entities of “{name}” are left out. {why}</source>
      <translation>{layer}：“{name}”的 {count} 个图元未采用。{why}</translation>
    </message>
    <message>
      <source>{layer}: {count} lines under 30 m on “{name}” are not used, as at {place}.</source>
      <translation>{layer}：“{name}”上有 {count} 条短于 30 m 的线未使用，如 {place} 处。</translation>
    </message>
    <message>
      <source>{layer}: {count} of {total} buildings lie within {corridor:g} m of a source.</source>
      <translation>{layer}：{total} 栋建筑中有 {count} 栋位于距源 {corridor:g} m 以内。</translation>
    </message>
    <message>
      <source>{layer}: {count} shapes lie on one another at {place}. Delete the copies in CAD.</source>
      <translation>{layer}：{place} 处有 {count} 个图形重叠。请在 CAD 中删除重复的图形。</translation>
    </message>
    <message>
      <source>{layer}: {field} holds “{value}”, which is no number.</source>
      <translation>{layer}：{field} 的值“{value}”不是数字。</translation>
    </message>
    <message>
      <source>{layer}: {path} cannot be opened.</source>
      <translation>{layer}：无法打开 {path}。</translation>
    </message>
    <message>
      <source>{layer}: {path} cannot be opened. It seems to be {kind}.</source>
      <translation>{layer}：无法打开 {path}。该文件可能是{kind}。</translation>
    </message>
    <message>
      <source>{layer}: {problem} Clear its filter, so that no answer is lost.</source>
      <translation>{layer}：{problem}请清除筛选，以免遗漏答复。</translation>
    </message>
    <message>
      <source>{layer}: {range} has no traffic in scenario {name}. The sections must cover the route.</source>
      <translation>{layer}：{range} 在 {name} 没有交通量。各路段须覆盖全线。</translation>
    </message>
    <message>
      <source>{layer}: “{heading}” is not A-weighted, as the limits are.</source>
      <translation>{layer}：“{heading}”不是 A 计权声级，而标准限值是 A 计权的。</translation>
    </message>
    <message>
      <source>{layer}: “{heading}” is read as the northing, as surveyors write it.</source>
      <translation>{layer}：按测量习惯，“{heading}”读作北坐标。</translation>
    </message>
    <message>
      <source>{least:g} to {most:g}</source>
      <translation>{least:g}～{most:g}</translation>
    </message>
    <message>
      <source>{length:.0f} m of the walls stand over {distance:.0f} m from every receptor that they cure. With REACH, the receptors that need them get windows instead.</source>
      <translation>有 {length:.0f} m 声屏障距其保护的所有预测点均超过 {distance:.0f} m。设置 REACH 后，需要这些声屏障的预测点将改用隔声窗。</translation>
    </message>
    <message>
      <source>{machine}: {level:g} dB at {distance:g} m, from the catalogue.</source>
      <translation>{machine}：{distance:g} m 处 {level:g} dB，取自源强表。</translation>
    </message>
    <message>
      <source>{meaning} ({count} of the {total} rows of the result).</source>
      <translation>{meaning}（结果共 {total} 条，涉及 {count} 条）。</translation>
    </message>
    <message>
      <source>{name} (left)</source>
      <translation>{name}（左侧）</translation>
    </message>
    <message>
      <source>{name} (right)</source>
      <translation>{name}（右侧）</translation>
    </message>
    <message>
      <source>{name} cannot be {value}. It takes {wanted}.</source>
      <translation>{name} 不能取 {value}，应为 {wanted}。</translation>
    </message>
    <message>
      <source>{name} fails on feature {id}: {problem}</source>
      <translation>{name} 在要素 {id} 上计算失败：{problem}</translation>
    </message>
    <message>
      <source>{name} is a table with no geometry. Give a layer with shapes.</source>
      <translation>{name}是表格，没有几何图形。请提供带图形的图层。</translation>
    </message>
    <message>
      <source>{name} is no parameter of this tool, and is not used.</source>
      <translation>{name} 不是本工具的参数，未使用。</translation>
    </message>
    <message>
      <source>{name} is not a valid expression: {problem}</source>
      <translation>{name} 不是有效的表达式：{problem}</translation>
    </message>
    <message>
      <source>{name} is not used: it needs {needs}.</source>
      <translation>未使用{name}：须同时提供{needs}。</translation>
    </message>
    <message>
      <source>{name} is not used: no lines that take it are given.</source>
      <translation>{name} 未被使用：没有给出适用的线路。</translation>
    </message>
    <message>
      <source>{name} is “{value}”. It must be a field of {layer}, or one of: {choices}.</source>
      <translation>{name} 的值为“{value}”，须为 {layer} 的字段或以下之一：{choices}。</translation>
    </message>
    <message>
      <source>{name} is “{value}”. It takes: {accepted}.</source>
      <translation>{name} 的值为“{value}”。允许的取值：{accepted}。</translation>
    </message>
    <message>
      <source>{name}, floor {floor}. “By formula” is the standard's formula in the nearest section. “As summed” is the term over every lane, bend and ray, and is what the level is made of. lg is log₁₀; arctan gives radians; terms are in dB.</source>
      <translation>{name}，第 {floor} 层。“公式值”为按标准公式在最近剖面上的计算值；“采用值”为对各车道、线形分段和声线求和所得，是预测结果实际采用的值。lg 为常用对数，arctan 以弧度计，各项单位为 dB。</translation>
    </message>
    <message>
      <source>{name}: contour lines by day</source>
      <translation>{name}昼间等声级线图</translation>
    </message>
    <message>
      <source>{name}: contour lines by night</source>
      <translation>{name}夜间等声级线图</translation>
    </message>
    <message>
      <source>{name}: vertical contours</source>
      <translation>{name}垂直声场分布图</translation>
    </message>
    <message>
      <source>{name}: {count}, {length} together</source>
      <translation>{name} {count} 条，共 {length}</translation>
    </message>
    <message>
      <source>{name}: {day:g} trains by day, and {night:g} in {hours:g} h of the night.</source>
      <translation>{name}：昼间 {day:g} 列，夜间 {hours:g} h 内 {night:g} 列。</translation>
    </message>
    <message>
      <source>{name}: {layer} has no field “{field}”. It has: {headings}. Put text in 'single quotes'.</source>
      <translation>{name}：{layer} 没有字段“{field}”。现有字段：{headings}。文本请用半角单引号括起，如 'text'。</translation>
    </message>
    <message>
      <source>{name}: “{entry}” cannot be used. Write a concentration in mg/m³ as no2=0.2.</source>
      <translation>{name}：无法使用“{entry}”。请按 no2=0.2 的形式填写浓度，单位 mg/m³。</translation>
    </message>
    <message>
      <source>{name}: “{entry}” names no pollutant of this run. It has: {pollutants}.</source>
      <translation>{name}：“{entry}”不是本次计算的污染物。本次计算的污染物为：{pollutants}。</translation>
    </message>
    <message>
      <source>{name}: “{word}” is no form, or is given twice. The forms are: {choices}.</source>
      <translation>{name}：“{word}”不是线路形式，或重复给出。线路形式有：{choices}。</translation>
    </message>
    <message>
      <source>{output} is not written: it needs {needs}.</source>
      <translation>未输出{output}：须提供{needs}。</translation>
    </message>
    <message>
      <source>{output} is not written: this run has nothing for it.</source>
      <translation>本次计算没有 {output} 的内容，未写出。</translation>
    </message>
    <message>
      <source>{output} is saved without its style and the record of its run, since {path} belongs to another layer. Give it another name to keep them.</source>
      <translation>{path} 属于另一个图层，因此{output}未保存样式和运行记录。如需保存，请改用其他文件名。</translation>
    </message>
    <message>
      <source>{output} would overwrite {other}. Choose another file.</source>
      <translation>{output} 将覆盖 {other}。请另选文件。</translation>
    </message>
    <message>
      <source>{output}: only a GeoPackage can take a layer by name, and {path} is none.</source>
      <translation>{output}：只有 GeoPackage 才能按名称写入图层，{path} 不是 GeoPackage。</translation>
    </message>
    <message>
      <source>{output}: the layer cannot be put into {path}, which is left as it was. The disk may be full, or another program may be editing the file. ({cause})</source>
      <translation>{output}：无法将图层写入 {path}，该文件保持原样。可能是磁盘已满，或其他程序正在编辑该文件。（{cause}）</translation>
    </message>
    <message>
      <source>{output}: this run has nothing for it, so {path} is still an earlier run's.</source>
      <translation>{output}：本次运行没有该项结果，{path} 仍是以前的结果。</translation>
    </message>
    <message>
      <source>{output}: {path} cannot be replaced. If it is open in QGIS, Excel or Word, close it; or choose another name.</source>
      <translation>{output}：无法替换 {path}。若已在 QGIS、Excel 或 Word 中打开，请先关闭；或另选文件名。</translation>
    </message>
    <message>
      <source>{output}: {path} is a folder.</source>
      <translation>{output}：{path} 是文件夹。</translation>
    </message>
    <message>
      <source>{over} of the {count} targets exceed a limit. The greatest excess is {excess} dB(A), at {name}.</source>
      <translation>{count} 处保护目标中有 {over} 处超标，最大超标量为 {excess} dB(A)，出现在{name}。</translation>
    </message>
    <message>
      <source>{parameter} is used only with {method}=bands.</source>
      <translation>{parameter} 仅在 {method}=bands 时使用。</translation>
    </message>
    <message>
      <source>{part} alone: {text}</source>
      <translation>仅计{part}：{text}</translation>
    </message>
    <message>
      <source>{path} cannot be written.</source>
      <translation>无法写入 {path}。</translation>
    </message>
    <message>
      <source>{path} could not be written whole, so no earlier result is replaced. The disk may be full, or its format may not hold these rows.</source>
      <translation>{path} 未能完整写出，原有结果均未替换。可能是磁盘已满，或该格式无法保存这些记录。</translation>
    </message>
    <message>
      <source>{path} exists, and may hold your work. Choose a new name.</source>
      <translation>{path} 已存在，其中可能有您的数据。请另取文件名。</translation>
    </message>
    <message>
      <source>{path} is made anew by each run, so answers would be lost there. Move it beside the assessment's file, and name it under values: "ANSWERS": "{name}".</source>
      <translation>{path} 每次运行都会重新生成，填在其中的答复会丢失。请把它移到评价文件旁，并在 values 中写明："ANSWERS": "{name}"。</translation>
    </message>
    <message>
      <source>{path} is not there. Paths are taken from the folder of the assessment's file.</source>
      <translation>{path} 不存在。路径从评价文件所在的文件夹算起。</translation>
    </message>
    <message>
      <source>{path} takes its data from a network. Give a copy.</source>
      <translation>{path} 的数据来自网络，请改用本地副本。</translation>
    </message>
    <message>
      <source>{path} was changed during the run. Run the assessment again.</source>
      <translation>{path} 在计算过程中被修改，请重新运行。</translation>
    </message>
    <message>
      <source>{path}: a map is written as a GeoTIFF. End its name in .tif.</source>
      <translation>{path}：分布图以 GeoTIFF 格式输出，文件名须以 .tif 结尾。</translation>
    </message>
    <message>
      <source>{path}: {problem}</source>
      <translation>{path}：{problem}</translation>
    </message>
    <message>
      <source>{period}, levels rise less than the traffic from {earlier} to {later}: {reasons}.</source>
      <translation>{earlier}至{later}，{period}声级的增幅小于车流量的增幅，原因是：{reasons}。</translation>
    </message>
    <message>
      <source>{period}, some levels fall from {earlier} to {later}: {reasons}.</source>
      <translation>{earlier}至{later}，部分预测点{period}声级不升反降，原因是：{reasons}。</translation>
    </message>
    <message>
      <source>{period}: none exceeds</source>
      <translation>{period}均未超标</translation>
    </message>
    <message>
      <source>{period}: {sites} exceed, by {span} dB(A)</source>
      <translation>{period} {sites} 超标，超标 {span} dB(A)</translation>
    </message>
    <message>
      <source>{place}: it has no usable {what}.</source>
      <translation>{place}：没有可用的 {what}。</translation>
    </message>
    <message>
      <source>{place}: it is the only stake of its line.</source>
      <translation>{place}：该线只有这一个桩。</translation>
    </message>
    <message>
      <source>{place}: it lies {apart:.0f} m from the stake before, which does not fit their chainages; nor do many others. Check the columns, their units and the order of the rows.</source>
      <translation>{place}：与前一桩相距 {apart:.0f} m，与桩号差不符，其他许多桩也是如此。请核对各列、单位和行的顺序。</translation>
    </message>
    <message>
      <source>{place}: it must have {count} numbers.</source>
      <translation>{place}：应有 {count} 个数。</translation>
    </message>
    <message>
      <source>{place}: it starts {gap:.1f} m from the end of the element before.</source>
      <translation>{place}：其起点距前一线元的终点 {gap:.1f} m。</translation>
    </message>
    <message>
      <source>{place}: its chainages are not {length:.1f} m apart, which is its length.</source>
      <translation>{place}：其起讫桩号之差不等于其长度 {length:.1f} m。</translation>
    </message>
    <message>
      <source>{place}: its chainages do not rise at {stake}.</source>
      <translation>{place}：桩号在 {stake} 处没有递增。</translation>
    </message>
    <message>
      <source>{place}: its length and its radii miss its end point by {miss:.1f} m.</source>
      <translation>{place}：按其长度和半径算得的终点偏差 {miss:.1f} m。</translation>
    </message>
    <message>
      <source>{place}: its length of {length:g} m and its radii make no curve.</source>
      <translation>{place}：其长度 {length:g} m 和半径不能构成曲线。</translation>
    </message>
    <message>
      <source>{place}: its points and its direction give another length than it states.</source>
      <translation>{place}：按其各点和转向算得的长度与标明的不符。</translation>
    </message>
    <message>
      <source>{place}: its radius and its spirals do not fit its turn of {turn:.2f}°.</source>
      <translation>{place}：其半径和缓和曲线与转角 {turn:.2f}° 不匹配。</translation>
    </message>
    <message>
      <source>{place}: the line crosses no road or track in the open air.</source>
      <translation>{place}：断面线未穿过任何露天的道路或线路。</translation>
    </message>
    <message>
      <source>{place}: the vertical curve at {stake} overlaps its neighbour.</source>
      <translation>{place}：{stake} 处的竖曲线与相邻竖曲线重叠。</translation>
    </message>
    <message>
      <source>{place}: {range} overlaps {other} ({earlier}). Ranges must follow one another.</source>
      <translation>{place}：{range} 与 {other}（{earlier}）重叠。各桩号范围应依次相接。</translation>
    </message>
    <message>
      <source>{place}: “{text}” is no number, or is too large.</source>
      <translation>{place}：“{text}”不是数字，或数值过大。</translation>
    </message>
    <message>
      <source>{pollutant} against distance from road {road}</source>
      <translation>道路 {road} 两侧 {pollutant} 浓度随距离的变化</translation>
    </message>
    <message>
      <source>{pollutant} at the sensitive receptors</source>
      <translation>保护目标 {pollutant} 浓度预测结果</translation>
    </message>
    <message>
      <source>{pollutant} has no limit, and is not judged. LIMITS gives one.</source>
      <translation>{pollutant} 没有标准值，不作评价。可在 LIMITS 中给出。</translation>
    </message>
    <message>
      <source>{pollutant} has no limit, so it is reported and not passed. Give one in LIMITS.</source>
      <translation>{pollutant} 没有标准值，仅列出结果，不判定为达标。请在 LIMITS 中给出。</translation>
    </message>
    <message>
      <source>{problem}. The earlier results are unchanged.</source>
      <translation>{problem}。原有结果未改动。</translation>
    </message>
    <message>
      <source>{project} Environmental impact prediction: tables and figures</source>
      <translation>{project}环境影响预测图表</translation>
    </message>
    <message>
      <source>{question}: “{subject}”</source>
      <translation>{question}：“{subject}”</translation>
    </message>
    <message>
      <source>{range} % of the limit</source>
      <translation>占标率 {range}%</translation>
    </message>
    <message>
      <source>{range} dB over the limit</source>
      <translation>超标 {range} dB</translation>
    </message>
    <message>
      <source>{range} lies beyond the route, which is {route}. Check the row, and chain0.</source>
      <translation>{range} 在路线（{route}）之外。请核对该行和 chain0。</translation>
    </message>
    <message>
      <source>{range} reaches beyond the route, which is {route}.</source>
      <translation>{range} 超出了路线范围（{route}）。</translation>
    </message>
    <message>
      <source>{reduction} dB(A) less at the worst point</source>
      <translation>最不利点降噪 {reduction} dB(A)</translation>
    </message>
    <message>
      <source>{reduction} dB(A) less at the worst point, {others} of it by other targets' barriers</source>
      <translation>最不利点降噪 {reduction} dB(A)，其中其他目标的声屏障降噪 {others} dB(A)</translation>
    </message>
    <message>
      <source>{refusal}
What could be read is shown in {page}.</source>
      <translation>{refusal}
已读入的部分见 {page}。</translation>
    </message>
    <message>
      <source>{scenario}: all {total} buildings or points that were assessed comply.</source>
      <translation>{scenario}：参与评价的 {total} 处建筑（预测点）全部达标。</translation>
    </message>
    <message>
      <source>{scenario}: no receptor has a level.</source>
      <translation>{scenario}：各预测点均无预测值。</translation>
    </message>
    <message>
      <source>{scenario}: {count} of the {total} buildings or points that were assessed exceed their limit, by up to {excess} dB, at {name}.</source>
      <translation>{scenario}：参与评价的 {total} 处建筑（预测点）中有 {count} 处超标，最大超标量 {excess} dB，出现在{name}。</translation>
    </message>
    <message>
      <source>{sites} cannot be judged</source>
      <translation>{sites}无法判定</translation>
    </message>
    <message>
      <source>{site} for {names}</source>
      <translation>{site}（{names}）</translation>
    </message>
    <message>
      <source>{stage}, of the {count} targets: {findings}.</source>
      <translation>{stage}，{count} 处保护目标中，{findings}。</translation>
    </message>
    <message>
      <source>{stake} left</source>
      <translation>{stake} 左侧</translation>
    </message>
    <message>
      <source>{stake} right</source>
      <translation>{stake} 右侧</translation>
    </message>
    <message>
      <source>{standard} fixes the emission curves. Use METHOD=hj24 or EMISSION=auto.</source>
      <translation>{standard} 已规定源强公式。请使用 METHOD=hj24 或 EMISSION=auto。</translation>
    </message>
    <message>
      <source>{subject} at point {point}</source>
      <translation>{subject}：预测点 {point}</translation>
    </message>
    <message>
      <source>{subject} at the site's boundary</source>
      <translation>厂（场）界处的{subject}</translation>
    </message>
    <message>
      <source>{subject}: account of the input</source>
      <translation>{subject}：输入数据读取清单</translation>
    </message>
    <message>
      <source>{subject}: buildings and households over the limit</source>
      <translation>{subject}超标建筑及户数统计</translation>
    </message>
    <message>
      <source>{subject}: calculation</source>
      <translation>{subject}：计算过程</translation>
    </message>
    <message>
      <source>{subject}: greatest excess</source>
      <translation>{subject}最大超标量</translation>
    </message>
    <message>
      <source>{subject}: households over the limit</source>
      <translation>{subject}超标户数统计表</translation>
    </message>
    <message>
      <source>{subject}: inputs</source>
      <translation>{subject}：输入参数</translation>
    </message>
    <message>
      <source>{subject}: levels at the walls</source>
      <translation>{subject}：围护结构处声级</translation>
    </message>
    <message>
      <source>{subject}: levels by day</source>
      <translation>{subject}昼间预测值分布图</translation>
    </message>
    <message>
      <source>{subject}: levels by night</source>
      <translation>{subject}夜间预测值分布图</translation>
    </message>
    <message>
      <source>{subject}: octave bands</source>
      <translation>{subject}：倍频带计算</translation>
    </message>
    <message>
      <source>{subject}: plan and nearest section</source>
      <translation>{subject}：张角平面及最近剖面</translation>
    </message>
    <message>
      <source>{subject}: predicted levels and compliance</source>
      <translation>{subject}预测结果与达标分析表</translation>
    </message>
    <message>
      <source>{subject}: predicted levels at the sensitive receptors</source>
      <translation>{subject}保护目标预测结果</translation>
    </message>
    <message>
      <source>{subject}: section</source>
      <translation>{subject}：剖面示意</translation>
    </message>
    <message>
      <source>{subject}: sensitive receptors</source>
      <translation>{subject}保护目标一览表</translation>
    </message>
    <message>
      <source>{subject}: settings</source>
      <translation>{subject}：计算参数</translation>
    </message>
    <message>
      <source>{subject}: sources</source>
      <translation>{subject}源强</translation>
    </message>
    <message>
      <source>{subject}: sources indoors</source>
      <translation>{subject}：室内声源调查清单</translation>
    </message>
    <message>
      <source>{subject}: sources outdoors</source>
      <translation>{subject}源强调查清单（室外声源）</translation>
    </message>
    <message>
      <source>{subject}: survey of the protected targets</source>
      <translation>声环境保护目标调查表（{subject}）</translation>
    </message>
    <message>
      <source>{subject}: the run</source>
      <translation>{subject}计算记录</translation>
    </message>
    <message>
      <source>{subject}: velocity at heritage buildings</source>
      <translation>{subject}：文物建筑振动速度预测结果</translation>
    </message>
    <message>
      <source>{subject}: warnings, unverified formulas and defaults</source>
      <translation>{subject}：警告、未核对公式及默认值</translation>
    </message>
    <message>
      <source>{subject}: where the limit is exceeded</source>
      <translation>{subject}超标分布图</translation>
    </message>
    <message>
      <source>{subject}: {text}</source>
      <translation>{subject}：{text}</translation>
    </message>
    <message>
      <source>{table} has no shares for “{road}” in {year}. Add a row for it.</source>
      <translation>{table} 中没有“{road}”在 {year} 的车型比。请补充一行。</translation>
    </message>
    <message>
      <source>{table} has shares for {years}, but none for {year}. Add a row for it.</source>
      <translation>{table} 中有 {years} 的车型比，但没有 {year} 的。请补充一行。</translation>
    </message>
    <message>
      <source>{table}: no row gives a speed or an elev for a feature of {layer}.</source>
      <translation>{table}：没有任何一行为 {layer} 的要素给出 speed 或 elev。</translation>
    </message>
    <message>
      <source>{table}: no row has the id of a feature of {layer}. Its ids begin: {ids}.</source>
      <translation>{table}：各行的 id 均与 {layer} 的要素不符。图层中的前几个 id 为：{ids}。</translation>
    </message>
    <message>
      <source>{text} ({remark})</source>
      <translation>{text}（{remark}）</translation>
    </message>
    <message>
      <source>{things}: {count}</source>
      <translation>{things}：{count}</translation>
    </message>
    <message>
      <source>{title} (continued)</source>
      <translation>{title}（续）</translation>
    </message>
    <message>
      <source>{total} veh/d</source>
      <translation>{total} 辆/d</translation>
    </message>
    <message>
      <source>{use}: {count}</source>
      <translation>{use} {count} 处</translation>
    </message>
    <message>
      <source>{warning} The nearest is “{nearest}”.</source>
      <translation>{warning}最接近的是“{nearest}”。</translation>
    </message>
    <message>
      <source>{width:g} m each side of the centreline</source>
      <translation>中心线两侧各 {width:g} m</translation>
    </message>
    <message>
      <source>{width:g} m round the sources</source>
      <translation>声源周围 {width:g} m</translation>
    </message>
    <message>
      <source>{width} m wide</source>
      <translation>宽 {width} m</translation>
    </message>
    <message>
      <source>{year}</source>
      <translation>{year} 年</translation>
    </message>
    <message>
      <source>{year} is among the years of the forecast.</source>
      <translation>{year} 年在预测年份的范围内。</translation>
    </message>
    <message>
      <source>{year} is before all the other years.</source>
      <translation>{year} 年早于其他所有年份。</translation>
    </message>
    <message>
      <source>{zone} from {distance:.0f} m</source>
      <translation>{zone}区 {distance:.0f} m</translation>
    </message>
    <message>
      <source>°</source>
      <translation>°</translation>
    </message>
    <message>
      <source>ΔLi by the gradient's class</source>
      <translation>ΔLi 按纵坡分级取值</translation>
    </message>
    <message>
      <source>β over a tunnel, in place of the soil's</source>
      <translation>隧道段自定义系数 β</translation>
    </message>
    <message>
      <source>β: the part of the angle where screening takes more than the ground</source>
      <translation>β：张角中屏蔽衰减大于地面效应衰减的部分</translation>
    </message>
    <message>
      <source>δ, measured in space</source>
      <translation>δ，按空间几何量取</translation>
    </message>
    <message>
      <source>θ = {angle}° in the slant plane; screened β = {hidden}°</source>
      <translation>斜面内张角 θ = {angle}°；遮蔽角 β = {hidden}°</translation>
    </message>
    <message>
      <source>“{direction}” is by the chainage.</source>
      <translation>“{direction}”按桩号方向确定。</translation>
    </message>
    <message>
      <source>“{direction}” is by the compass, and the line runs at {bearing:.0f}°.</source>
      <translation>“{direction}”按方位确定，该线的方位角为 {bearing:.0f}°。</translation>
    </message>
    <message>
      <source>“{file}” and “{taken}” compete, as {what}. “{taken}” is taken.</source>
      <translation>“{file}”与“{taken}”均可作为{what}，已采用“{taken}”。</translation>
    </message>
    <message>
      <source>“{file}” gives “{part}” its standards: {name}.</source>
      <translation>“{part}”的技术标准取自“{file}”：{name}。</translation>
    </message>
    <message>
      <source>“{file}” is not placed.</source>
      <translation>“{file}”未采用。</translation>
    </message>
    <message>
      <source>“{file}” is not placed. It seems to be {what}.</source>
      <translation>“{file}”未采用，其内容似为{what}。</translation>
    </message>
    <message>
      <source>“{file}” is {name} of “{part}”.</source>
      <translation>“{file}”用作“{part}”的 {name}。</translation>
    </message>
    <message>
      <source>“{file}” is {name}.</source>
      <translation>“{file}”用作 {name}。</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” are both the field {field}. Remove one.</source>
      <translation>“{first}”和“{second}”均对应字段 {field}。请删除其一。</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” overlap. A building in both belongs to the smaller.</source>
      <translation>“{first}”与“{second}”的范围重叠。同时位于两者之内的建筑归入面积较小者。</translation>
    </message>
    <message>
      <source>“{first}” is read as {field}; “{second}” is not used.</source>
      <translation>“{first}”按 {field} 读取；“{second}”未使用。</translation>
    </message>
    <message>
      <source>“{heading}” holds “{value}”, so it is not read as {field}, and is not used.</source>
      <translation>“{heading}”中有“{value}”，因此不读作 {field}，未使用。</translation>
    </message>
    <message>
      <source>“{heading}” is its most usual heading.</source>
      <translation>“{heading}”是该字段最常用的表头。</translation>
    </message>
    <message>
      <source>“{heading}” is not used, since intersection points are not on the line. Give a PROFILE.</source>
      <translation>交点不在中线上，因此未使用“{heading}”。请另给 PROFILE。</translation>
    </message>
    <message>
      <source>“{heading}” is not used. If it means {field}, rename it.</source>
      <translation>“{heading}”未使用。如其含义为 {field}，请重命名。</translation>
    </message>
    <message>
      <source>“{heading}” is not used: limits follow from the class. Add a column zone.</source>
      <translation>未采用“{heading}”列：标准限值由声环境功能区类别确定。请增加“功能区”列。</translation>
    </message>
    <message>
      <source>“{heading}” usually heads the starts.</source>
      <translation>“{heading}”列通常是开始时刻。</translation>
    </message>
    <message>
      <source>“{key}” has two answers, “{first}” and “{second}”. Keep one.</source>
      <translation>“{key}”有两个不同的答复：“{first}”和“{second}”。请只保留一个。</translation>
    </message>
    <message>
      <source>“{key}” is given twice in one place.</source>
      <translation>“{key}”在同一处出现了两次。</translation>
    </message>
    <message>
      <source>“{key}” is not known. The nearest is “{nearest}”.</source>
      <translation>无法识别“{key}”，最接近的是“{nearest}”。</translation>
    </message>
    <message>
      <source>“{name}” is a side road, a ramp or a link road.</source>
      <translation>“{name}”是辅路、匝道或连接线。</translation>
    </message>
    <message>
      <source>“{name}” is not judged by night. If it has beds, set night.</source>
      <translation>“{name}”夜间不作评价。如有住宿，请填写 night。</translation>
    </message>
    <message>
      <source>“{name}” is today's already.</source>
      <translation>已有“{name}”作为现状。</translation>
    </message>
    <message>
      <source>“{name}” is written as such a value is.</source>
      <translation>“{name}”符合此类取值的写法。</translation>
    </message>
    <message>
      <source>“{name}” is written beside it.</source>
      <translation>线旁注有“{name}”。</translation>
    </message>
    <message>
      <source>“{name}” names a site that MEASURED does not have. Its sites begin: {ids}.</source>
      <translation>“{name}”指定的监测点位不在 MEASURED 中。现有点位为：{ids}。</translation>
    </message>
    <message>
      <source>“{name}” names a site that the log does not have. Its sites begin: {ids}.</source>
      <translation>“{name}”指定的监测点位不在监测记录中。现有点位为：{ids}。</translation>
    </message>
    <message>
      <source>“{part}”: these have defaults, but are worth stating: {names}.</source>
      <translation>“{part}”：以下各项有默认值，但宜明确填写：{names}。</translation>
    </message>
    <message>
      <source>“{text}” has no chainage, and is not used.</source>
      <translation>“{text}”没有桩号，未使用。</translation>
    </message>
    <message>
      <source>“{text}” is no span of the clock. Write it as 7:00-8:00.</source>
      <translation>“{text}”不是时段。请写成 7:00-8:00。</translation>
    </message>
    <message>
      <source>“{text}” is usually meant so.</source>
      <translation>“{text}”通常是这个意思。</translation>
    </message>
    <message>
      <source>“{text}” names a line that is not given.</source>
      <translation>“{text}”所指的线路未给出。</translation>
    </message>
    <message>
      <source>“{text}” names it.</source>
      <translation>“{text}”指的是该线路。</translation>
    </message>
    <message>
      <source>“{value}” is given. It takes: {accepted}.</source>
      <translation>填写的是“{value}”，可填：{accepted}。</translation>
    </message>
    <message>
      <source>“{word}” is a shed, a hall, a works or a place of trade.</source>
      <translation>“{word}”是棚房、厂房或商业用房。</translation>
    </message>
  </context>
</TS>
